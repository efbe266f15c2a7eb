package pl0.voidlang.syntax;

import java.util.ArrayList;
import java.util.List;
import pl0.base.diagnostics.Fix;
import pl0.base.messages.Message;
import pl0.voidlang.diagnostics.VoidProblem;

/** Parses what has a body, and {@code return}. */
record ControlGrammar(Parser parser, BracketGrammar brackets, Cursor cursor) {

  Node function() {
    List<Element> parts = new ArrayList<>(List.of(cursor.take()));
    if (cursor.previous().is(TokenKind.CLASS) && cursor.kindOnLine() != TokenKind.FUN) {
      cursor.report(Mistakes.missing(" fun", cursor.gap()));
    } else if (cursor.previous().is(TokenKind.CLASS)) {
      parts.add(cursor.take());
    }
    if (cursor.kindOnLine().isKeyword() || cursor.kindOnLine() == TokenKind.VARIABLE) {
      cursor.report(Mistakes.badKey(cursor.peek()));
      cursor.repairAs(TokenKind.NAME);
    }
    if (cursor.kindOnLine() == TokenKind.NAME) {
      parts.add(cursor.take());
    }
    if (cursor.kindOnLine() == TokenKind.LEFT_PAREN) {
      parts.add(brackets.parameters());
    } else {
      cursor.report(Mistakes.missing("()", cursor.gap()));
      parts.add(cursor.missing());
    }
    body(parts);
    return new Node(NodeKind.FUNCTION, parts);
  }

  /** A block or an expression, on this line or the next. */
  private void body(List<Element> parts) {
    if (cursor.kindOnLine() == TokenKind.COLON) {
      cursor.report(
          VoidProblem.FOREIGN_HABIT
              .saying(cursor.peek().span(), Message.of("void.habit.colon"))
              .withFix(Fix.removing(":", cursor.peek().span())));
      parts.add(Node.of(NodeKind.ERROR, cursor.take()));
    }
    if (cursor.kind() == TokenKind.LEFT_BRACE) {
      parts.add(brackets.block());
    } else if (cursor.kind().startsExpression()) {
      parts.add(parser.expression());
    } else {
      cursor.noteEnding(SyntaxTree.Ending.UNFINISHED);
      cursor.report(
          cursor.atLineEnd()
              ? VoidProblem.BODY_EXPECTED.at(cursor.gap())
              : Mistakes.unexpected(cursor));
      parts.add(cursor.missing());
    }
  }

  /** {@code if} and {@code while}. */
  Node conditional() {
    NodeKind kind = cursor.kind() == TokenKind.IF ? NodeKind.IF : NodeKind.WHILE;
    List<Element> parts = new ArrayList<>(List.of(cursor.take()));
    conditionAndBody(parts);
    while (true) {
      boolean isElseIf = kind == NodeKind.IF && parser.misspellings.repairElseIf();
      parser.misspellings.repairAfterBlock(TokenKind.ELSE);
      if (cursor.kind() != TokenKind.ELSE) {
        cursor.noteEnding(SyntaxTree.Ending.MAY_GO_ON);
        break;
      }
      parts.add(cursor.take());
      if (!isElseIf && (kind != NodeKind.IF || cursor.kind() != TokenKind.IF)) {
        body(parts);
        break;
      }
      if (!isElseIf) {
        parts.add(cursor.take());
      }
      conditionAndBody(parts);
    }
    return new Node(kind, parts);
  }

  private void conditionAndBody(List<Element> parts) {
    if (cursor.atLineEnd() || !cursor.kind().startsExpression()) {
      parts.add(parser.missingValue());
      if (cursor.atLineEnd()) {
        parts.add(cursor.missing());
        return;
      }
    } else if (isParenthesised()) {
      Node condition = brackets.parentheses();
      parts.add(condition);
      if (cursor.kindOnLine().isSign()
          && endsLineWithBlock()
          && !lastBeforeBlock().is(TokenKind.NAME)) {
        cursor.report(Mistakes.conditionEndsEarly(condition, lastBeforeBlock()));
        parts.add(skipToBlock());
      }
    } else {
      bareCondition(parts);
    }
    body(parts);
  }

  /** A sign after the {@code )} starts the body, and any other operator continues the condition. */
  private boolean isParenthesised() {
    if (cursor.kind() != TokenKind.LEFT_PAREN) {
      return false;
    }
    Token after = cursor.afterBrackets(0);
    return after == null
        || after.startsLine()
        || after.kind().isSign()
        || (after.kind().precedence() == 0 && !after.is(TokenKind.DOT));
  }

  private void bareCondition(List<Element> parts) {
    Parser.Condition outer = parser.condition;
    parser.condition = Parser.Condition.BARE;
    Node condition = parser.expression();
    if (parser.condition == Parser.Condition.TAKES_ITS_BODY) {
      cursor.report(SwallowedBlock.in(condition));
    }
    parser.condition = outer;
    parts.add(condition);
    if (cursor.atLineEnd()
        || cursor.kind() == TokenKind.LEFT_BRACE
        || cursor.kind() == TokenKind.COLON) {
      return;
    }
    boolean hasBlock = endsLineWithBlock();
    cursor.report(
        hasBlock || !cursor.kind().startsExpression() || Mistakes.isForeignOperator(cursor.peek())
            ? Mistakes.unexpected(cursor)
            : Mistakes.bodyOnConditionLine(condition));
    if (hasBlock) {
      parts.add(skipToBlock());
    }
  }

  /** Whether only operands and operators stand between here and a block on this line. */
  private boolean endsLineWithBlock() {
    return distanceToBlock() > 0;
  }

  private Token lastBeforeBlock() {
    return cursor.peek(distanceToBlock() - 1);
  }

  private int distanceToBlock() {
    for (int ahead = 0; !cursor.peek(ahead).startsLine(); ahead++) {
      TokenKind kind = cursor.peek(ahead).kind();
      if (kind == TokenKind.LEFT_BRACE) {
        return ahead;
      }
      if (kind == TokenKind.RIGHT_BRACE
          || kind == TokenKind.FUN
          || kind == TokenKind.IF
          || kind == TokenKind.ELSE) {
        break;
      }
    }
    return -1;
  }

  private Node skipToBlock() {
    List<Element> skipped = new ArrayList<>();
    do {
      skipped.add(cursor.take());
    } while (!cursor.atLineEnd() && cursor.kind() != TokenKind.LEFT_BRACE);
    return new Node(NodeKind.ERROR, skipped);
  }

  Node tryCatch() {
    List<Element> parts = new ArrayList<>(List.of(cursor.take()));
    body(parts);
    parser.misspellings.repairAfterBlock(TokenKind.CATCH);
    if (cursor.kind() == TokenKind.CATCH) {
      parts.add(cursor.take());
      if (cursor.kindOnLine() == TokenKind.LEFT_BRACE) {
        cursor.report(Mistakes.missing(" #error", cursor.gap()));
      }
      if (cursor.kindOnLine() == TokenKind.LEFT_PAREN
          && cursor.peek(1).is(TokenKind.VARIABLE)
          && cursor.peek(2).is(TokenKind.RIGHT_PAREN)) {
        Node group = brackets.parentheses();
        cursor.report(Mistakes.parenthesisedVariable(group));
        parts.add(Node.of(NodeKind.ERROR, group));
      } else {
        parser.variable(parts);
      }
      body(parts);
    } else {
      cursor.noteEnding(SyntaxTree.Ending.UNFINISHED);
      cursor.report(Mistakes.missing(" catch #error print #error", cursor.gap()));
    }
    return new Node(NodeKind.TRY, parts);
  }

  Node returning() {
    // Straight after a function's heading, a typist's `return` is sure to get a value.
    boolean awaitsValue =
        cursor.peek(1).start() >= cursor.typedFrom
            && cursor.previous().is(TokenKind.RIGHT_PAREN)
            && cursor.previous().isIn(NodeKind.PARAMETERS);
    Token word = cursor.take();
    cursor.noteEnding(awaitsValue ? SyntaxTree.Ending.UNFINISHED : SyntaxTree.Ending.MAY_GO_ON);
    Token next = cursor.peek();
    boolean endsCall = next.is(TokenKind.BANG) && next.touches(word) && parser.openCalls > 0;
    boolean hasValue =
        cursor.kind().startsExpression()
            && !endsCall
            && (!next.startsLine() || next.indentation() > word.indentation() || awaitsValue);
    return hasValue
        ? Node.of(NodeKind.RETURN, word, parser.expression())
        : Node.of(NodeKind.RETURN, word);
  }
}
