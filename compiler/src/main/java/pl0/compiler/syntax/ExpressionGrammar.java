package pl0.compiler.syntax;

import static pl0.compiler.syntax.TokenKind.*;

import org.jspecify.annotations.Nullable;
import pl0.compiler.diagnostics.Problem;

/**
 * Expressions and conditions. They share one grammar, because a parenthesis may open either; the
 * binder checks that each stands where it may. A chain of operators is one flat node.
 */
final class ExpressionGrammar {
  private final ParserCursor cursor;

  /** True inside a condition, where old programs write {@code [} for {@code <=}. */
  private boolean inCondition;

  /** Whether the expression just parsed is a condition by its form. */
  private boolean wasCondition;

  ExpressionGrammar(ParserCursor cursor) {
    this.cursor = cursor;
  }

  void condition() {
    Repair repair = cursor.last().repair;
    boolean isGuessed =
        cursor.isProbing()
            && repair != null
            && (repair.action() == Repair.Action.INSERT || repair.found().kind() != NAME);
    boolean mayBeOutput = cursor.at(BANG);
    inCondition = true;
    disjunction();
    inCondition = false;
    // Suggest a missing `if` or `while` only before a simple condition.
    if (isGuessed && (!wasCondition || mayBeOutput)) {
      cursor.fail(Problem.COMPARISON_EXPECTED, EQUAL);
    }
    if (!wasCondition) {
      cursor.rare();
    }
  }

  void value() {
    boolean outer = inCondition;
    inCondition = false;
    disjunction();
    inCondition = outer;
    if (wasCondition) {
      cursor.rare();
    }
  }

  /** disjunction = conjunction {("or" | "||") conjunction} */
  private void disjunction() {
    int mark = cursor.open();
    conjunction();
    if (atOperator(OR) || cursor.at(BARS)) {
      while (atOperator(OR) || cursor.at(BARS)) {
        cursor.take();
        conjunction();
      }
      closeCondition(mark, NodeKind.OR);
    }
  }

  /** conjunction = negation {("and" | "&amp;&amp;") negation} */
  private void conjunction() {
    int mark = cursor.open();
    negation();
    if (atOperator(AND) || cursor.at(AMPERSANDS)) {
      while (atOperator(AND) || cursor.at(AMPERSANDS)) {
        cursor.take();
        negation();
      }
      closeCondition(mark, NodeKind.AND);
    }
  }

  /** negation = ("not" | "!") negation | ("odd" | "even") sum | sum [comparison sum] */
  private void negation() {
    int mark = cursor.open();
    if (cursor.at(BANG) || (cursor.at(NOT) && startsNegated(cursor.second()))) {
      cursor.rare();
      cursor.take();
      if (cursor.enterExpression()) {
        negation();
      }
      cursor.leaveExpression();
      closeCondition(mark, NodeKind.NOT);
    } else if (cursor.at(ODD) || atEven()) {
      cursor.take();
      sum();
      closeCondition(mark, NodeKind.ODD);
    } else {
      sum();
      if (cursor.kind().isComparison()
          || (inCondition && (cursor.at(LEFT_BRACKET) || cursor.at(RIGHT_BRACKET)))) {
        cursor.take();
        sum();
        closeCondition(mark, NodeKind.COMPARISON);
      }
    }
  }

  /** Before a sign or a parenthesis, {@code even} may be a name. The binder decides that. */
  private boolean atEven() {
    if (!cursor.at(EVEN)) {
      return false;
    }
    TokenSlot next = cursor.second();
    return (next.kind() == NUMBER || next.kind() == NAME)
        && startsNegated(next)
        && !next.joinsConditions()
        && cursor.after(next).kind() != BECOMES
        && (inCondition || !next.token.startsLine());
  }

  private static boolean startsNegated(TokenSlot slot) {
    return slot.kind() != PLUS
        && slot.kind() != MINUS
        && startsExpression(slot)
        && slot.word() != MOD
        && slot.word() != DIV;
  }

  private void closeCondition(int mark, NodeKind kind) {
    cursor.close(mark, kind);
    wasCondition = true;
  }

  /** sum = ["+" | "-"] product {("+" | "-") product} */
  void sum() {
    int mark = cursor.open();
    if (atSign()) {
      cursor.take();
      product();
      cursor.close(mark, NodeKind.SIGNED);
    } else {
      product();
    }
    if (atSign()) {
      while (atSign()) {
        cursor.take();
        product();
      }
      cursor.close(mark, NodeKind.SUM);
      wasCondition = false;
    }
  }

  /** product = factor {("*" | "/" | "%" | "mod" | "div") factor} */
  private void product() {
    int mark = cursor.open();
    factor();
    if (atMultiplication()) {
      while (atMultiplication()) {
        cursor.take();
        factor();
      }
      cursor.close(mark, NodeKind.PRODUCT);
      wasCondition = false;
    }
  }

  private boolean atSign() {
    return cursor.at(PLUS) || cursor.at(MINUS);
  }

  private boolean atMultiplication() {
    return cursor.atAny(STAR, SLASH, PERCENT) || atOperator(MOD) || atOperator(DIV);
  }

  /** A word before {@code :=} is a variable, and the semicolon before it is missing. */
  private boolean atOperator(TokenKind word) {
    return cursor.at(word) && cursor.second().kind() != BECOMES;
  }

  /**
   * factor = reference | number | string | "(" disjunction ")" | ("+" | "-") factor | assignment
   */
  private void factor() {
    int mark = cursor.open();
    wasCondition = false;
    switch (cursor.kind()) {
      case NUMBER, STRING -> {
        cursor.take();
        cursor.close(mark, NodeKind.LITERAL);
      }
      case NAME -> operand(mark);
      case CALL -> {
        if (cursor.current().token.startsLine() || cursor.second().kind() != NAME) {
          cursor.fail(Problem.EXPRESSION_EXPECTED, NUMBER);
        }
        cursor.rare();
        cursor.take();
        reference();
        cursor.close(mark, NodeKind.CALL_VALUE);
      }
      case LEFT_PAREN -> {
        cursor.take();
        if (cursor.enterExpression()) {
          disjunction();
        }
        cursor.leaveExpression();
        cursor.expect(RIGHT_PAREN, Problem.CLOSING_PARENTHESIS_EXPECTED);
        cursor.close(mark, NodeKind.GROUP);
      }
      case PLUS, MINUS -> {
        cursor.rare();
        cursor.take();
        nestedFactor();
        cursor.close(mark, NodeKind.SIGNED);
      }
      case PLUS_PLUS, MINUS_MINUS -> {
        takeAssignmentSign(cursor.last());
        reference();
        cursor.close(mark, NodeKind.ASSIGNMENT_VALUE);
        wasCondition = false;
      }
      default -> {
        cursor.expect(NUMBER, Problem.EXPRESSION_EXPECTED);
        cursor.close(mark, NodeKind.LITERAL);
      }
    }
  }

  private void nestedFactor() {
    if (cursor.enterExpression()) {
      factor();
    }
    cursor.leaveExpression();
  }

  private void operand(int mark) {
    TokenSlot before = cursor.last();
    // A name that starts its line more likely starts a statement, after one that lacks its value.
    boolean mayBeTarget =
        (before.kind().isAssignment() || before.kind().isAny(LEFT_PAREN, LEFT_BRACKET, COMMA))
            && !cursor.current().token.startsLine();
    reference();
    if (cursor.at(PLUS_PLUS) || cursor.at(MINUS_MINUS)) {
      if (!cursor.current().token.startsLine()) {
        takeAssignmentSign(before);
        cursor.close(mark, NodeKind.ASSIGNMENT_VALUE);
      }
    } else if (mayBeTarget
        && cursor.kind().isAssignment()
        && !(inCondition && cursor.at(SLASH_EQUAL))) {
      takeAssignmentSign(before);
      if (cursor.enterExpression()) {
        value();
      }
      cursor.leaveExpression();
      cursor.close(mark, NodeKind.ASSIGNMENT_VALUE);
    }
    wasCondition = false;
  }

  /** Few dialects assign inside an expression, so no repair may lead to that. */
  private void takeAssignmentSign(TokenSlot before) {
    if (cursor.isProbing() && cursor.hasRepairSince(before)) {
      cursor.fail(Problem.UNEXPECTED_TOKEN, SKIPPED);
    }
    cursor.rare();
    cursor.take();
  }

  /** reference = name (arguments | {index}) */
  void reference() {
    int mark = cursor.open();
    cursor.expect(NAME, Problem.NAME_EXPECTED);
    if (cursor.at(LEFT_PAREN)) {
      cursor.rare();
      arguments();
    } else {
      while (cursor.at(LEFT_BRACKET) && (!inCondition || bracketCloses())) {
        index();
      }
    }
    cursor.close(mark, NodeKind.REFERENCE);
  }

  /** index = "[" value {"," value} "]" */
  private void index() {
    int mark = cursor.open();
    cursor.take();
    values();
    cursor.expect(RIGHT_BRACKET);
    cursor.close(mark, NodeKind.INDEX);
  }

  /** arguments = "(" [value {"," value}] ")" */
  void arguments() {
    int mark = cursor.open();
    cursor.take();
    if (!cursor.at(RIGHT_PAREN)) {
      values();
    }
    cursor.expect(RIGHT_PAREN, Problem.CLOSING_PARENTHESIS_EXPECTED);
    cursor.close(mark, NodeKind.ARGUMENTS);
  }

  private void values() {
    if (cursor.enterExpression()) {
      do {
        value();
      } while (cursor.eat(COMMA));
    }
    cursor.leaveExpression();
  }

  private boolean bracketCloses() {
    return closer(LEFT_BRACKET, RIGHT_BRACKET) != null;
  }

  /** The partner of the bracket at the cursor, if it comes before the expression ends. */
  @Nullable TokenSlot closer(TokenKind opening, TokenKind closing) {
    int depth = 0;
    for (TokenSlot slot = cursor.current(); ; slot = cursor.after(slot)) {
      TokenKind kind = slot.kind();
      depth += kind == opening ? 1 : kind == closing ? -1 : 0;
      if (depth == 0) {
        return slot;
      }
      if ((kind.isReserved() && kind != ODD)
          || kind.isAny(SEMICOLON, END_OF_FILE)
          || (slot.joinsConditions() && opening == LEFT_BRACKET)) {
        return null;
      }
    }
  }

  /** For an optional expression. The words that end a statement do not start one. */
  static boolean startsExpression(TokenSlot slot) {
    return switch (slot.word()) {
      case ELSE, FI, UNTIL, CEND -> false;
      case NUMBER, STRING, LEFT_PAREN, PLUS, MINUS, ODD, BANG -> true;
      case PLUS_PLUS, MINUS_MINUS -> !slot.token.startsLine();
      default -> slot.kind() == NAME;
    };
  }
}
