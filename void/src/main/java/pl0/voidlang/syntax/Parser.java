package pl0.voidlang.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.messages.Message;
import pl0.base.text.SourceText;
import pl0.voidlang.diagnostics.VoidProblem;

/** Parses statements, operators and calls by recursive descent. Any text gives a tree. */
final class Parser {
  private final Cursor cursor;
  final MisspeltKeywords misspellings;
  private final BracketGrammar brackets;
  private final ControlGrammar control;

  /** How many calls are taking arguments, inside the innermost brackets. */
  int openCalls;

  /** Whether a condition without parentheses is being read, inside the innermost brackets. */
  enum Condition {
    NONE,
    BARE,
    TAKES_ITS_BODY
  }

  Condition condition = Condition.NONE;

  private Parser(Cursor cursor) {
    this.cursor = cursor;
    misspellings = new MisspeltKeywords(cursor);
    brackets = new BracketGrammar(this, cursor);
    control = new ControlGrammar(this, brackets, cursor);
  }

  static SyntaxTree parse(SourceText source, int typedFrom) {
    Lexer lexer = new Lexer(source);
    Cursor cursor = new Cursor(source, lexer, typedFrom);
    Parser parser = new Parser(cursor);
    List<Element> parts = new ArrayList<>();
    parser.statements(parts);
    parts.add(cursor.take());
    Node program = new Node(NodeKind.PROGRAM, parts);
    if (cursor.errors.isEmpty()) {
      BlockValues.check(program, false, cursor.errors);
    }
    if (cursor.errors.size() > 1) {
      cursor.errors.sort(Comparator.comparingInt(error -> error.span().start()));
    }
    return new SyntaxTree(
        source, program, cursor.tokens, lexer.comments, cursor.errors, cursor.ending);
  }

  /** One on each line, up to the end of the block or the file. */
  void statements(List<Element> parts) {
    boolean wasRecovering = cursor.isRecovering;
    while (!cursor.atEnd()) {
      cursor.isRecovering = false;
      misspellings.repairStatementStart();
      if (cursor.kind().startsExpression()) {
        parts.add(expression());
        skipRestOfLine(parts);
      } else {
        parts.add(skipUnexpected());
      }
    }
    cursor.isRecovering = wasRecovering;
  }

  void skipRestOfLine(List<Element> parts) {
    if (!cursor.atLineEnd()) {
      parts.add(skipUnexpected());
    }
  }

  /** Reports the next token, and skips to the line's end. Blocks are still parsed. */
  Node skipUnexpected() {
    cursor.report(Mistakes.unexpected(cursor));
    return brackets.skipWhile(false);
  }

  /** It may start on the next line. */
  Node expression() {
    Node tooDeep = cursor.descend();
    if (tooDeep != null) {
      return tooDeep;
    }
    Node expression = cursor.kind() == TokenKind.LOCAL ? local() : assignment();
    cursor.ascend();
    return expression;
  }

  /** An expression without assignment, one level deeper. */
  Node nestedOperand() {
    Node tooDeep = cursor.descend();
    if (tooDeep != null) {
      return tooDeep;
    }
    Node operand = binary(1);
    cursor.ascend();
    return operand;
  }

  private Node local() {
    List<Element> parts = new ArrayList<>(List.of(cursor.take()));
    List<Element> name = new ArrayList<>();
    parts.add(variable(name) ? new Node(NodeKind.VARIABLE, name) : cursor.missing());
    if (cursor.atLineEnd()) {
      cursor.report(Mistakes.missing(" = undefined", cursor.gap()));
    }
    parts.add(cursor.expect(TokenKind.ASSIGN, parts) ? expression() : cursor.missing());
    return new Node(NodeKind.LOCAL, parts);
  }

  /** Takes a variable's token, with or without its {@code #}. Says whether there was one. */
  boolean variable(List<Element> parts) {
    if (cursor.kindOnLine() == TokenKind.NAME) {
      repairHash();
    }
    if (cursor.kindOnLine() != TokenKind.VARIABLE) {
      cursor.report(VoidProblem.TOKEN_EXPECTED.at(cursor.gap(), Message.of("void.a-variable")));
      return false;
    }
    parts.add(cursor.take());
    return true;
  }

  void repairHash() {
    cursor.report(Mistakes.hashExpected(cursor.peek()));
    cursor.repairAs(TokenKind.VARIABLE);
  }

  private Node assignment() {
    repairAssignedName();
    Node left = binary(1);
    if (cursor.kindOnLine() != TokenKind.ASSIGN) {
      return left;
    }
    if (!left.isPlace()) {
      cursor.report(Mistakes.notAssignable(left, cursor));
    }
    return Node.of(NodeKind.ASSIGNMENT, left, cursor.take(), expression());
  }

  /** In {@code x = 1}, the name can only be a variable. */
  private void repairAssignedName() {
    if (cursor.kind() == TokenKind.NAME
        && cursor.peek(1).is(TokenKind.ASSIGN)
        && !cursor.peek(1).startsLine()) {
      repairHash();
    }
  }

  /** The operators that bind at least this tightly. */
  private Node binary(int weakest) {
    Node left = unary();
    while (cursor.kindOnLine().precedence() >= weakest) {
      int precedence = cursor.kind().precedence();
      List<Element> parts = new ArrayList<>(List.of(left));
      while (cursor.kindOnLine().precedence() == precedence) {
        parts.add(cursor.take());
        Diagnostic shorthand = Mistakes.shorthand(left, cursor);
        if (shorthand != null) {
          cursor.report(shorthand);
          parts.add(Node.of(NodeKind.ERROR, cursor.take()));
        }
        parts.add(
            shorthand != null && cursor.atLineEnd() ? cursor.missing() : binary(precedence + 1));
      }
      left = new Node(NodeKind.CHAIN, parts);
    }
    return left;
  }

  private Node unary() {
    if (cursor.kind() != TokenKind.BANG && !cursor.kind().isSign()) {
      return path();
    }
    Node tooDeep = cursor.descend();
    if (tooDeep != null) {
      return tooDeep;
    }
    Node unary =
        Node.of(NodeKind.UNARY, cursor.take(), cursor.atLineEnd() ? missingValue() : unary());
    cursor.ascend();
    return unary;
  }

  Node missingValue() {
    cursor.report(Mistakes.valueExpected(cursor));
    return cursor.missing();
  }

  private Node path() {
    Node primary = primary();
    if (cursor.kindOnLine() != TokenKind.DOT) {
      return primary;
    }
    List<Node> parts = new ArrayList<>(List.of(primary));
    while (cursor.kindOnLine() == TokenKind.DOT) {
      parts.add(member(cursor.take()));
    }
    return new Node(NodeKind.PATH, parts);
  }

  private Node member(Token dot) {
    return switch (cursor.kindOnLine()) {
      case VARIABLE -> Node.of(NodeKind.MEMBER, dot, cursor.take());
      case NUMBER -> Node.of(NodeKind.INDEX, dot, Node.of(NodeKind.LITERAL, cursor.take()));
      case LEFT_PAREN -> {
        Node index = brackets.parentheses();
        if (index.is(NodeKind.VEC)) {
          cursor.report(VoidProblem.TOKEN_EXPECTED.at(index.span(), Message.of("void.one-index")));
        }
        yield Node.of(NodeKind.INDEX, dot, index);
      }
      case NAME -> call(NodeKind.METHOD_CALL, dot, cursor.take());
      default -> {
        cursor.report(VoidProblem.TOKEN_EXPECTED.at(cursor.gap(), Message.of("void.a-member")));
        yield Node.of(NodeKind.MEMBER, dot);
      }
    };
  }

  private Node primary() {
    return switch (cursor.kind()) {
      case NUMBER, STRING, ENUM, TRUE, FALSE, UNDEFINED, BAD ->
          Node.of(NodeKind.LITERAL, cursor.take());
      case VARIABLE -> Node.of(NodeKind.VARIABLE, cursor.take());
      case MY -> {
        List<Element> parts = new ArrayList<>(List.of(cursor.take()));
        variable(parts);
        yield new Node(NodeKind.MY, parts);
      }
      case NAME -> call(NodeKind.CALL, cursor.take());
      case LEFT_PAREN -> brackets.parentheses();
      case LEFT_BRACKET -> brackets.obj();
      case CLASS, FUN -> control.function();
      case IF, WHILE -> control.conditional();
      case TRY -> control.tryCatch();
      case THROW ->
          Node.of(
              NodeKind.THROW, cursor.take(), cursor.atLineEnd() ? missingValue() : expression());
      case RETURN -> control.returning();
      default -> {
        cursor.noteEnding(SyntaxTree.Ending.UNFINISHED);
        yield missingValue();
      }
    };
  }

  /**
   * Arguments are greedy: a call takes all that follows it on the line, up to a touching {@code !}.
   */
  private Node call(NodeKind kind, Token... head) {
    List<Element> parts = new ArrayList<>(List.of(head));
    openCalls++;
    while (cursor.kindOnLine().startsArgument() && !atBodyOfCondition()) {
      if (cursor.kind() == TokenKind.BANG && cursor.peek().touches(cursor.previous())) {
        parts.add(cursor.take());
        break;
      }
      parts.add(
          switch (cursor.kind()) {
            case NAME -> Node.of(NodeKind.LABEL, cursor.take());
            case LEFT_BRACE -> brackets.block();
            default -> openCalls > 1 ? nestedOperand() : binary(1);
          });
    }
    openCalls--;
    return new Node(kind, parts);
  }

  /** A block that would end a condition as an argument is an error, and was meant as the body. */
  private boolean atBodyOfCondition() {
    if (condition == Condition.NONE || cursor.kind() != TokenKind.LEFT_BRACE) {
      return false;
    }
    Token after = cursor.afterBrackets(0);
    if (after != null
        && !after.startsLine()
        && (after.kind().startsArgument()
            || after.kind().precedence() > 0
            || after.is(TokenKind.DOT))) {
      return false;
    }
    condition = Condition.TAKES_ITS_BODY;
    return true;
  }
}
