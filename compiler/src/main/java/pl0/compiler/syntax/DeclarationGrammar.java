package pl0.compiler.syntax;

import static pl0.compiler.syntax.TokenKind.*;

import pl0.compiler.diagnostics.Problem;

/** Constants, variables and procedure headings. */
record DeclarationGrammar(ParserCursor cursor, ExpressionGrammar expressions) {
  /** A word such as {@code int} opens a declaration only if a name follows. Else it is a name. */
  private boolean atOpener(TokenKind word) {
    return cursor.kind() == word || (cursor.at(word) && cursor.second().kind() == NAME);
  }

  boolean atProcedure() {
    return cursor.at(PROCEDURE) || atOpener(FUNCTION);
  }

  boolean atSection() {
    return cursor.at(CONST)
        || cursor.at(VAR)
        || atTypeFirst()
        || atOpener(FORWARD)
        || atTypeSection();
  }

  private boolean atTypeSection() {
    return cursor.current().token.key().equals("type") && isDefinition(cursor.second());
  }

  private boolean isDefinition(TokenSlot name) {
    return name.kind() == NAME && cursor.after(name).kind() == EQUAL;
  }

  private boolean atTypeFirst() {
    return (cursor.word().isType() || cursor.at(ARRAY)) && atOpener(cursor.word());
  }

  /** heading = "program" name ["(" [name {"," name}] ")"] [";"] */
  void heading() {
    if (!atOpener(PROGRAM)) {
      return;
    }
    int mark = cursor.open();
    cursor.take();
    cursor.expect(NAME, Problem.NAME_EXPECTED);
    if (cursor.eat(LEFT_PAREN) && !cursor.eat(RIGHT_PAREN)) {
      do {
        cursor.expect(NAME, Problem.NAME_EXPECTED);
      } while (cursor.eat(COMMA));
      cursor.expect(RIGHT_PAREN, Problem.CLOSING_PARENTHESIS_EXPECTED);
    }
    if (!cursor.eat(SEMICOLON)) {
      cursor.rare();
    }
    cursor.close(mark, NodeKind.HEADING);
  }

  void section() {
    if (atTypeSection()) {
      skipTypeSection();
      return;
    }
    int mark = cursor.open();
    if (cursor.eat(CONST)) {
      constants();
      cursor.close(mark, NodeKind.CONSTANTS);
    } else if (cursor.eat(FORWARD)) {
      cursor.expect(NAME, Problem.NAME_EXPECTED);
      endOfDeclaration(Problem.DECLARATION_END_EXPECTED);
      cursor.close(mark, NodeKind.FORWARD);
    } else {
      boolean mayContinue = cursor.at(VAR);
      cursor.take();
      do {
        variableGroup();
      } while (mayContinue && atNextGroup());
      cursor.close(mark, NodeKind.VARIABLES);
    }
  }

  /** Pascal's named types are in no dialect, and one error says so for the whole section. */
  private void skipTypeSection() {
    cursor.refuse(Problem.NAMED_TYPES);
    cursor.skip();
    int openRecords = 0;
    while (!cursor.atAny(END_OF_FILE, BEGIN, PROCEDURE, VAR)) {
      boolean endsDefinition = cursor.at(SEMICOLON) && openRecords <= 0;
      openRecords += cursor.current().token.key().equals("record") ? 1 : cursor.at(END) ? -1 : 0;
      cursor.skip();
      if (endsDefinition && !isDefinition(cursor.current())) {
        return;
      }
    }
  }

  /** constants = "const" constant {("," | ";") constant} ";" */
  private void constants() {
    while (true) {
      do {
        constant();
      } while (cursor.eat(COMMA));
      endOfDeclaration(Problem.SEPARATOR_EXPECTED);
      if (!isDefinition(cursor.current())) {
        return;
      }
      cursor.rare();
    }
  }

  /** constant = name ("=" | ":=") sum */
  private void constant() {
    int mark = cursor.open();
    // Guessing a lost `const` must not turn an assignment into a declaration.
    boolean isGuessed = cursor.last().kind() == CONST && cursor.last().token.text().isEmpty();
    cursor.expect(NAME, Problem.NAME_EXPECTED);
    if (!isGuessed && cursor.eat(BECOMES)) {
      cursor.rare();
    } else {
      cursor.expect(EQUAL, Problem.EQUALS_EXPECTED);
    }
    if (cursor.at(NUMBER)
        ? cursor.second().word().isArithmetic()
        : ExpressionGrammar.startsExpression(cursor.current())) {
      cursor.rare();
      expressions.sum();
    } else {
      int value = cursor.open();
      cursor.expect(NUMBER, Problem.NUMBER_EXPECTED);
      cursor.close(value, NodeKind.LITERAL);
    }
    cursor.close(mark, NodeKind.CONSTANT);
  }

  /** group = variable {"," variable} [":" type] ";" */
  private void variableGroup() {
    int mark = cursor.open();
    do {
      variable();
    } while (cursor.eat(COMMA));
    optionalType();
    endOfDeclaration(Problem.SEPARATOR_EXPECTED);
    cursor.close(mark, NodeKind.VARIABLE_GROUP);
  }

  private boolean atNextGroup() {
    boolean follows =
        cursor.kind() == NAME
            && (cursor.second().kind() == COMMA
                || cursor.second().kind() == COLON
                || atArrayDeclaration());
    if (follows) {
      cursor.rare();
    }
    return follows;
  }

  /** A statement would go on with {@code :=}, and a call has no range among its arguments. */
  private boolean atArrayDeclaration() {
    boolean isIndex = cursor.second().kind() == LEFT_BRACKET;
    if (!isIndex && cursor.second().kind() != LEFT_PAREN) {
      return false;
    }
    TokenSlot slot = cursor.after(cursor.second());
    while (slot.kind() == NAME || slot.kind() == NUMBER || slot.kind().isArithmetic()) {
      slot = cursor.after(slot);
    }
    TokenKind next = cursor.after(slot).kind();
    return slot.kind() == DOT_DOT
        || (slot.kind() == COLON && !cursor.word().isOutput())
        || (isIndex && slot.kind() == RIGHT_BRACKET && next.isAny(SEMICOLON, COMMA, COLON));
  }

  /** variable = ["packed"] name ({dimensions} | "size" sum) */
  private void variable() {
    int mark = cursor.open();
    if (atOpener(PACKED) && cursor.second().word() != SIZE) {
      cursor.take();
    }
    cursor.expect(NAME, Problem.NAME_EXPECTED);
    if (cursor.at(SIZE) && ExpressionGrammar.startsExpression(cursor.second())) {
      cursor.take();
      dimension();
    }
    dimensions(LEFT_PAREN, RIGHT_PAREN);
    dimensions(LEFT_BRACKET, RIGHT_BRACKET);
    if ((cursor.at(EQUAL) || cursor.at(BECOMES)) && cursor.second().kind() == NUMBER) {
      cursor.refuse(Problem.INITIAL_VALUE);
      cursor.skip();
      cursor.skip();
    }
    cursor.close(mark, NodeKind.VARIABLE);
  }

  /** dimensions = "[" dimension {"," dimension} "]", or the same in parentheses */
  private void dimensions(TokenKind opening, TokenKind closing) {
    while (cursor.eat(opening)) {
      cursor.rare();
      do {
        dimension();
      } while (cursor.eat(COMMA));
      cursor.expect(closing);
    }
  }

  /** dimension = sum [(":" | "..") sum] */
  private void dimension() {
    int mark = cursor.open();
    boolean inBrackets = cursor.last().word() != SIZE;
    expressions.sum();
    if (inBrackets && (cursor.eat(COLON) || cursor.eat(DOT_DOT))) {
      expressions.sum();
    }
    cursor.close(mark, NodeKind.DIMENSION);
  }

  /** type = {["packed"] "array" dimensions "of"} name */
  private void optionalType() {
    if (!cursor.eat(COLON)) {
      return;
    }
    cursor.rare();
    int mark = cursor.open();
    cursor.eat(PACKED);
    while (cursor.eat(ARRAY)) {
      dimensions(LEFT_BRACKET, RIGHT_BRACKET);
      cursor.expect(OF);
    }
    if (cursor.word().isType()) {
      cursor.take();
    } else {
      cursor.expect(NAME, Problem.NAME_EXPECTED);
    }
    cursor.close(mark, NodeKind.TYPE);
  }

  /**
   * "procedure" name [parameters] ";" | "procedure" (type-word | "void") name [parameters] [";"] |
   * "function" name [parameters] [":" type] [";"]
   */
  void procedureHeading() {
    boolean isFunction = cursor.at(FUNCTION);
    cursor.take();
    boolean isTyped =
        !isFunction
            && (cursor.word().isType() || cursor.at(VOID))
            && atOpener(cursor.word())
            && !cursor.second().token.startsLine();
    if (isTyped) {
      cursor.rare();
      cursor.take();
    }
    cursor.expect(NAME, Problem.NAME_EXPECTED);
    if (cursor.at(LEFT_PAREN)) {
      parameters();
    }
    if (isFunction) {
      optionalType();
    }
    if (cursor.at(SEMICOLON) || !(isFunction || isTyped)) {
      endOfDeclaration(Problem.DECLARATION_END_EXPECTED);
    }
  }

  /** parameters = "(" [parameter-group {(";" | ",") parameter-group}] ")" */
  private void parameters() {
    int mark = cursor.open();
    cursor.take();
    if (!cursor.at(RIGHT_PAREN)) {
      do {
        parameterGroup();
      } while (cursor.eat(SEMICOLON) || cursor.eat(COMMA));
    }
    cursor.expect(RIGHT_PAREN, Problem.CLOSING_PARENTHESIS_EXPECTED);
    cursor.close(mark, NodeKind.PARAMETERS);
  }

  /** parameter-group = ["var"] [type-word] name {"," name} [":" type] */
  private void parameterGroup() {
    int mark = cursor.open();
    cursor.eat(VAR);
    if (cursor.word().isType() && cursor.second().kind() == NAME) {
      cursor.take();
    }
    cursor.expect(NAME, Problem.NAME_EXPECTED);
    while (cursor.at(COMMA) && !opensGroup(cursor.second())) {
      cursor.take();
      cursor.expect(NAME, Problem.NAME_EXPECTED);
    }
    optionalType();
    cursor.close(mark, NodeKind.PARAMETER_GROUP);
  }

  private boolean opensGroup(TokenSlot slot) {
    return slot.kind() == VAR || (slot.word().isType() && cursor.after(slot).kind() == NAME);
  }

  private void endOfDeclaration(Problem problem) {
    if (!cursor.at(SEMICOLON)) {
      cursor.fail(problem, SEMICOLON);
      while (!cursor.atAny(SEMICOLON, END_OF_FILE, BEGIN, PROCEDURE)
          && !(cursor.kind().isReserved() && cursor.current().token.startsLine())) {
        cursor.skip();
      }
    }
    cursor.expect(SEMICOLON, problem);
  }
}
