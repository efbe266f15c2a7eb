package pl0.compiler.syntax;

import static pl0.compiler.syntax.TokenKind.*;

import pl0.compiler.diagnostics.Problem;

/**
 * Statements. Each one checks the token that follows it, so that a repair can still reach into it.
 */
record StatementGrammar(ParserCursor cursor, Recovery recovery, ExpressionGrammar expressions) {
  void statement() {
    int mark = cursor.open();
    if (!cursor.checkDepth()) {
      cursor.close(mark, NodeKind.EMPTY);
      return;
    }
    TokenKind first =
        cursor.kind() == NAME && !isKeyword(cursor.tokens, cursor.current()) ? NAME : cursor.word();
    NodeKind kind =
        switch (first) {
          case BEGIN -> compound();
          case IF -> ifStatement();
          case WHILE -> whileStatement();
          case REPEAT -> repeatStatement();
          case FOR -> forStatement();
          case CASE -> caseStatement();
          default -> null;
        };
    if (kind != null) {
      cursor.close(mark, kind);
      if (!atFollower()) {
        recovery.run(Recovery.Step.AFTER_STATEMENT);
      }
      return;
    }
    kind = simpleStatement(first);
    cursor.close(mark, kind);
    if (kind == NodeKind.EMPTY && !atFollower()) {
      cursor.fail(Problem.STATEMENT_EXPECTED, SKIPPED);
    }
    checkFollower();
  }

  private NodeKind simpleStatement(TokenKind first) {
    if (first.isInput()) {
      return inputOrOutput(NodeKind.READ);
    }
    if (first.isOutput()) {
      return inputOrOutput(NodeKind.WRITE);
    }
    return switch (first) {
      case NAME, PLUS_PLUS, MINUS_MINUS -> assignmentOrCall();
      case CALL -> call();
      case RETURN -> withOptionalValue(NodeKind.RETURN);
      case EXIT -> withOptionalValue(NodeKind.EXIT);
      case BREAK -> oneWord(NodeKind.BREAK);
      case CONTINUE -> oneWord(NodeKind.CONTINUE);
      case SKIP -> oneWord(NodeKind.SKIP);
      case VAR, CONST, PROCEDURE -> lateDeclaration();
      default -> NodeKind.EMPTY;
    };
  }

  /** Whether a contextual word at the start of a statement is a keyword rather than a variable. */
  static boolean isKeyword(TokenStream tokens, TokenSlot slot) {
    TokenKind word = slot.word();
    boolean hasRole =
        word.isInput()
            || word.isOutput()
            || switch (word) {
              case REPEAT, FOR, CASE, RETURN, EXIT, BREAK, CONTINUE, SKIP, ELSE, FI, UNTIL, CEND ->
                  true;
              default -> false;
            };
    if (!hasRole) {
      return false;
    }
    TokenSlot next = tokens.after(slot);
    boolean isPrefix =
        (next.kind() == PLUS_PLUS || next.kind() == MINUS_MINUS)
            && !next.token.leading().isEmpty()
            && tokens.after(next).kind() == NAME;
    return isPrefix || (!next.kind().isAssignment() && next.kind() != LEFT_BRACKET);
  }

  static boolean startsStatement(TokenKind kind) {
    return kind.isAny(NAME, CALL, BEGIN, IF, WHILE, QUESTION, BANG, PLUS_PLUS, MINUS_MINUS);
  }

  private boolean atKeyword(TokenKind word) {
    return cursor.kind() == word || (cursor.at(word) && isKeyword(cursor.tokens, cursor.current()));
  }

  /**
   * assignment = reference (":=" | "+=" | ...) value | reference ("++" | "--") | ("++" | "--")
   * reference
   */
  private NodeKind assignmentOrCall() {
    if (cursor.kind() != NAME) {
      cursor.take();
      expressions.reference();
      return NodeKind.ASSIGNMENT;
    }
    TokenSlot name = cursor.current();
    expressions.reference();
    // Nearly any name would pass as a call, so no repair but a lost semicolon may make it one.
    boolean mayBeCall =
        (cursor.last() == name || cursor.last().kind() == RIGHT_PAREN)
            && (cursor.current().repair == null
                || (cursor.at(SEMICOLON) && cursor.current().token.text().isEmpty())
                || cursor.at(END));
    if (cursor.at(PLUS_PLUS) || cursor.at(MINUS_MINUS)) {
      cursor.take();
    } else if (cursor.kind().isAssignment()) {
      cursor.take();
      expressions.value();
    } else if (mayBeCall && !name.token.isRepaired() && atFollower()) {
      // Counted twice, since almost any name would parse as a call without `call`.
      cursor.rare();
      cursor.rare();
      return NodeKind.CALL;
    } else {
      cursor.expect(BECOMES, Problem.BECOMES_EXPECTED);
      expressions.value();
    }
    return NodeKind.ASSIGNMENT;
  }

  /** call = "call" name [arguments] */
  private NodeKind call() {
    cursor.take();
    int mark = cursor.open();
    cursor.expect(NAME, Problem.CALL_NEEDS_NAME);
    if (cursor.at(LEFT_PAREN)) {
      expressions.arguments();
    }
    cursor.close(mark, NodeKind.REFERENCE);
    return NodeKind.CALL;
  }

  /** read = input ["into"] (arguments | reference {"," reference}); write likewise, with values. */
  private NodeKind inputOrOutput(NodeKind kind) {
    TokenKind word = cursor.word();
    cursor.take();
    if ((word == READ_INT || word == READ_CHAR)
        && cursor.at(INTO)
        && cursor.second().kind() == NAME) {
      cursor.take();
    }
    boolean mayBeEmpty = word == WRITELN || word == READLN;
    if (cursor.at(LEFT_PAREN) && atArgumentList(mayBeEmpty || word == PRINT)) {
      expressions.arguments();
    } else if (!mayBeEmpty || ExpressionGrammar.startsExpression(cursor.current())) {
      do {
        if (kind == NodeKind.READ) {
          expressions.reference();
        } else {
          expressions.value();
        }
      } while (cursor.eat(COMMA));
    }
    return kind;
  }

  /** In {@code write (a + b) * c} the parenthesis belongs to the expression. */
  private boolean atArgumentList(boolean mayBeEmpty) {
    if (cursor.second().kind() == RIGHT_PAREN) {
      return mayBeEmpty;
    }
    TokenSlot closer = expressions.closer(LEFT_PAREN, RIGHT_PAREN);
    TokenKind next = closer == null ? SEMICOLON : cursor.after(closer).word();
    return !next.isArithmetic() && !next.isComparison() && !next.isAny(COMMA, AND, OR);
  }

  private NodeKind withOptionalValue(NodeKind kind) {
    cursor.take();
    if (cursor.at(LEFT_PAREN) && cursor.second().kind() == RIGHT_PAREN) {
      expressions.arguments();
    } else if (ExpressionGrammar.startsExpression(cursor.current())) {
      expressions.value();
    }
    return kind;
  }

  private NodeKind oneWord(NodeKind kind) {
    cursor.take();
    return kind;
  }

  private NodeKind lateDeclaration() {
    TokenSlot name = cursor.second();
    if (name.kind() == NAME
        && cursor.after(name).kind().isAny(COMMA, SEMICOLON, COLON, EQUAL, LEFT_PAREN)) {
      cursor.refuse(Problem.LATE_DECLARATION);
      while (!cursor.atAny(SEMICOLON, END, END_OF_FILE)) {
        cursor.skip();
      }
    }
    return NodeKind.EMPTY;
  }

  private void nested(ParseContext.Kind kind) {
    ParseContext outer = cursor.context;
    cursor.context = outer.enter(kind);
    recovery.run(Recovery.Step.STATEMENT);
    cursor.context = outer;
  }

  /** compound = "begin" statement {";" statement} "end" */
  private NodeKind compound() {
    cursor.take();
    nested(ParseContext.Kind.COMPOUND);
    restOfList(ParseContext.Kind.COMPOUND);
    return NodeKind.COMPOUND;
  }

  /** repeat = "repeat" statement {";" statement} "until" condition */
  private NodeKind repeatStatement() {
    cursor.take();
    nested(ParseContext.Kind.REPEAT);
    restOfList(ParseContext.Kind.REPEAT);
    return NodeKind.REPEAT;
  }

  private void restOfList(ParseContext.Kind list) {
    StatementRuns runs = new StatementRuns(cursor, list);
    // Only after a mistake does a statement follow with no semicolon, or something that is none.
    while (!cursor.at(END)
        && !(list == ParseContext.Kind.REPEAT && atKeyword(UNTIL))
        && !atEndOfBody()) {
      if (cursor.eat(SEMICOLON)) {
        runs.afterSemicolon();
        nested(list);
      } else if (atFreshStatement()) {
        nested(list);
      } else {
        cursor.skip();
      }
    }
    if (list == ParseContext.Kind.COMPOUND) {
      cursor.expectCloser(END, Problem.END_EXPECTED);
    } else if (cursor.at(UNTIL)) {
      recovery.run(Recovery.Step.UNTIL);
    } else {
      cursor.expectCloser(UNTIL, Problem.TOKEN_EXPECTED);
    }
  }

  void until() {
    cursor.expect(UNTIL);
    expressions.condition();
    if (cursor.mode != ParserCursor.Mode.LENIENT) {
      checkFollower();
    }
  }

  /**
   * if = "if" condition "then" statement [[";"] "else" statement] ["fi"], with else-if kept flat
   */
  private NodeKind ifStatement() {
    ifArm();
    restOfIf();
    return NodeKind.IF;
  }

  void ifArm() {
    cursor.expect(IF);
    expressions.condition();
    cursor.expect(THEN, Problem.THEN_EXPECTED);
    nested(ParseContext.Kind.THEN_BRANCH);
  }

  private void restOfIf() {
    int arms = 1;
    while (atElse()) {
      if (cursor.eat(SEMICOLON)) {
        cursor.rare();
      }
      cursor.take();
      if (!cursor.at(IF)) {
        nested(ParseContext.Kind.ELSE_BRANCH);
        break;
      }
      arms++;
      recovery.run(Recovery.Step.IF_ARM);
    }
    for (; arms > 0 && atKeyword(FI); arms--) {
      cursor.take();
    }
  }

  private boolean atElse() {
    if (!cursor.at(SEMICOLON)) {
      return atKeyword(ELSE);
    }
    TokenSlot next = cursor.second();
    // Inside a case arm, an `else` after a semicolon belongs to the case statement.
    return next.word() == ELSE
        && isKeyword(cursor.tokens, next)
        && cursor.context.enclosingList().kind() != ParseContext.Kind.CASE;
  }

  /** while = "while" condition "do" statement */
  private NodeKind whileStatement() {
    cursor.take();
    expressions.condition();
    loopBody();
    return NodeKind.WHILE;
  }

  private void loopBody() {
    cursor.expect(DO, Problem.DO_EXPECTED);
    nested(ParseContext.Kind.LOOP_BODY);
  }

  /**
   * for = "for" reference ":=" sum (("to" | "downto") sum [("by" | "step") sum] | "step" sum
   * "until" sum) "do" statement
   */
  private NodeKind forStatement() {
    cursor.take();
    if (cursor.at(LEFT_PAREN)) {
      return parenthesizedFor();
    }
    expressions.reference();
    cursor.expect(BECOMES, Problem.BECOMES_EXPECTED);
    expressions.sum();
    if (cursor.eat(STEP)) {
      expressions.sum();
      cursor.expect(UNTIL);
      expressions.sum();
    } else {
      cursor.expect(cursor.at(DOWNTO) ? DOWNTO : TO);
      expressions.sum();
      if (cursor.eat(BY) || cursor.eat(STEP)) {
        expressions.sum();
      }
    }
    loopBody();
    return NodeKind.FOR;
  }

  /** c-for = "for" "(" assignment ";" condition ";" assignment ")" ["do"] statement */
  private NodeKind parenthesizedFor() {
    cursor.take();
    if (cursor.at(VAR) || cursor.second().kind() == COLON) {
      return rangeFor();
    }
    loopAssignment(SEMICOLON);
    cursor.expect(SEMICOLON);
    expressions.condition();
    cursor.expect(SEMICOLON);
    loopAssignment(RIGHT_PAREN);
    cursor.expect(RIGHT_PAREN, Problem.CLOSING_PARENTHESIS_EXPECTED);
    cursor.eat(DO);
    nested(ParseContext.Kind.LOOP_BODY);
    return NodeKind.C_FOR;
  }

  /**
   * range-for = "for" "(" ["var"] reference ":" "(" value "," value ["," value] ")" ")" ["do"]
   * statement
   */
  private NodeKind rangeFor() {
    cursor.rare();
    if (cursor.eat(VAR)) {
      int mark = cursor.open();
      cursor.expect(NAME, Problem.NAME_EXPECTED);
      cursor.close(mark, NodeKind.VARIABLE);
    } else {
      expressions.reference();
    }
    cursor.expect(COLON);
    cursor.expect(LEFT_PAREN);
    expressions.value();
    cursor.expect(COMMA);
    expressions.value();
    if (cursor.eat(COMMA)) {
      expressions.value();
    }
    cursor.expect(RIGHT_PAREN, Problem.CLOSING_PARENTHESIS_EXPECTED);
    cursor.expect(RIGHT_PAREN, Problem.CLOSING_PARENTHESIS_EXPECTED);
    cursor.eat(DO);
    nested(ParseContext.Kind.LOOP_BODY);
    return NodeKind.RANGE_FOR;
  }

  private void loopAssignment(TokenKind follower) {
    int mark = cursor.open();
    boolean present = !cursor.at(follower) && cursor.atAny(NAME, PLUS_PLUS, MINUS_MINUS);
    cursor.close(mark, present ? assignmentOrCall() : NodeKind.EMPTY);
  }

  /** case = "case" sum "of" [arm] {";" [arm]} ["else" statement [";"]] ("end" | "cend") */
  private NodeKind caseStatement() {
    cursor.take();
    expressions.sum();
    cursor.expect(OF);
    recovery.run(Recovery.Step.CASE_ARM);
    restOfCase();
    return NodeKind.CASE;
  }

  /** arm = sum {"," sum} ":" statement | "else" statement */
  void caseArm() {
    if (atEndOfCase() || cursor.at(SEMICOLON)) {
      return;
    }
    int mark = cursor.open();
    if (!cursor.eat(ELSE)) {
      do {
        expressions.sum();
      } while (cursor.eat(COMMA));
      cursor.expect(COLON);
    }
    nested(ParseContext.Kind.CASE);
    cursor.close(mark, NodeKind.CASE_ARM);
  }

  private void restOfCase() {
    while (!atEndOfCase() && !atEndOfBody()) {
      if (cursor.eat(SEMICOLON) || cursor.at(ELSE)) {
        recovery.run(Recovery.Step.CASE_ARM);
      } else {
        cursor.skip();
      }
    }
    cursor.expectCloser(cursor.at(CEND) ? CEND : END, Problem.END_EXPECTED);
  }

  private boolean atEndOfCase() {
    return cursor.at(END) || cursor.at(CEND);
  }

  /** For a trial parse: goes on with a statement after the statement inside it has ended. */
  void finish(ParseContext.Kind open) {
    switch (open) {
      case COMPOUND, REPEAT -> restOfList(open);
      case CASE -> restOfCase();
      case THEN_BRANCH -> restOfIf();
      default -> {}
    }
    // A trial parse starts in mid-statement, so any number of arms may follow.
    while ((open == ParseContext.Kind.THEN_BRANCH || open == ParseContext.Kind.ELSE_BRANCH)
        && atKeyword(FI)) {
      cursor.take();
    }
    checkFollower();
  }

  /** Whether the next token may follow a statement here. */
  private boolean atFollower() {
    if (cursor.at(SEMICOLON)
        && cursor.context.kind() != ParseContext.Kind.MAIN
        && !cursor.context.endsWithStatement()) {
      return true;
    }
    ParseContext context = cursor.context;
    for (; context.endsWithStatement(); context = context.parent()) {
      boolean mayElse = context.kind() == ParseContext.Kind.THEN_BRANCH;
      if ((mayElse && atElse())
          || (context.kind() != ParseContext.Kind.LOOP_BODY && atKeyword(FI))) {
        return true;
      }
    }
    return switch (context.kind()) {
      case COMPOUND -> cursor.at(SEMICOLON) || cursor.at(END);
      case REPEAT -> cursor.at(SEMICOLON) || atKeyword(UNTIL);
      case CASE -> cursor.at(SEMICOLON) || atEndOfCase() || atKeyword(ELSE);
      case PROCEDURE -> cursor.at(SEMICOLON) || atEndOfUnterminatedProcedure();
      default -> atEndOfProgram();
    };
  }

  boolean atStatementOrFollower() {
    return startsStatement(cursor.kind()) || atFollower();
  }

  /** Some courses put no semicolon after a procedure's end. */
  boolean atEndOfUnterminatedProcedure() {
    return cursor.last().kind() == END && cursor.atAny(BEGIN, CALL, PROCEDURE);
  }

  boolean atEndOfProgram() {
    TokenKind kind = cursor.at(SEMICOLON) ? cursor.second().kind() : cursor.kind();
    return kind == PERIOD || kind == END_OF_FILE;
  }

  void checkFollower() {
    if (atFollower()) {
      return;
    }
    ParseContext context = cursor.context.enclosingList();
    Problem problem =
        switch (context.kind()) {
          case MAIN -> cursor.at(SEMICOLON) ? Problem.PERIOD_EXPECTED : Problem.BAD_AFTER_BLOCK;
          case PROCEDURE -> Problem.DECLARATION_END_EXPECTED;
          default ->
              atFreshStatement()
                  ? Problem.SEMICOLON_EXPECTED
                  : atEndOfBody() ? Problem.END_EXPECTED : Problem.BAD_AFTER_STATEMENT;
        };
    boolean lacksUntil =
        context.kind() == ParseContext.Kind.REPEAT && (cursor.at(END) || atEndOfBody());
    cursor.fail(lacksUntil ? Problem.TOKEN_EXPECTED : problem, lacksUntil ? UNTIL : SEMICOLON);
    while (!atFollower()
        && !cursor.at(SEMICOLON)
        && !cursor.at(END)
        && !atFreshStatement()
        && !atEndOfBody()) {
      cursor.skip();
    }
  }

  /** Whether a statement surely starts here, so that parsing can go on after a mistake. */
  boolean atFreshStatement() {
    if (cursor.kind() != NAME) {
      return cursor.kind().isReserved() && startsStatement(cursor.kind());
    }
    return cursor.second().kind() == BECOMES
        || (cursor.current().token.startsLine()
            && (cursor.word().isInput() || cursor.word().isOutput()));
  }

  private boolean atEndOfBody() {
    return cursor.at(END_OF_FILE)
        || (cursor.at(PERIOD) && cursor.second().kind() == END_OF_FILE)
        || (cursor.at(PROCEDURE) && cursor.current().token.indent() == 0);
  }
}
