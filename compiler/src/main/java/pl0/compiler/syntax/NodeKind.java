package pl0.compiler.syntax;

/** The kinds of tree node: one for each rule of the grammar. */
public enum NodeKind {
  PROGRAM,
  HEADING,
  BLOCK,
  CONSTANTS,
  CONSTANT,
  VARIABLES,
  VARIABLE_GROUP,
  VARIABLE,
  DIMENSION,
  TYPE,
  FORWARD,
  PROCEDURE,
  PARAMETERS,
  PARAMETER_GROUP,

  EMPTY,
  ASSIGNMENT,
  CALL,
  COMPOUND,
  IF,
  WHILE,
  REPEAT,
  FOR,
  C_FOR,
  RANGE_FOR,
  CASE,
  READ,
  WRITE,
  RETURN,
  EXIT,
  BREAK,
  CONTINUE,
  SKIP,

  OR,
  AND,
  NOT,
  COMPARISON,
  ODD,
  SUM,
  PRODUCT,
  SIGNED,
  GROUP,
  REFERENCE,
  CALL_VALUE,
  LITERAL,
  /** An assignment inside an expression. It has the parts of an ASSIGNMENT. */
  ASSIGNMENT_VALUE,

  ARGUMENTS,
  INDEX,
  CASE_ARM,
  /**
   * A stretch of a long node's children. It is no rule of the grammar, and {@link Syntax} hides it.
   */
  RUN;

  public boolean isStatement() {
    return isIn(EMPTY, SKIP);
  }

  public boolean isExpression() {
    return isIn(OR, ASSIGNMENT_VALUE);
  }

  boolean isIn(NodeKind first, NodeKind last) {
    return compareTo(first) >= 0 && compareTo(last) <= 0;
  }
}
