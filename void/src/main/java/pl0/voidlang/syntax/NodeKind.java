package pl0.voidlang.syntax;

/** The kinds of node, each with its children. After an error, some may be missing. */
public enum NodeKind {
  /** {statement} end-of-file */
  PROGRAM,
  /** "{" {statement} "}" */
  BLOCK,
  /** "local" VARIABLE "=" expression */
  LOCAL,
  /** (VARIABLE | MY | PATH) "=" expression */
  ASSIGNMENT,
  /**
   * operand {operator operand}, all of one precedence. It is flat, so its length costs no stack.
   */
  CHAIN,
  /** ("!" | "+" | "-") operand */
  UNARY,
  /** primary {MEMBER | INDEX | METHOD_CALL} */
  PATH,
  /** "." variable */
  MEMBER,
  /** "." (LITERAL | GROUP) */
  INDEX,
  /** "." name {argument} ["!"] */
  METHOD_CALL,
  /** name {argument} ["!"], where an argument is a LABEL, a BLOCK or an expression */
  CALL,
  LABEL,
  LITERAL,
  VARIABLE,
  /** "my" variable */
  MY,
  /** "(" expression ")" */
  GROUP,
  /** "(" [expression "|" expression {"|" expression}] ")" */
  VEC,
  /** "[" {ENTRY} "]" */
  OBJ,
  /** name ":" expression */
  ENTRY,
  /** ["class"] "fun" [name] PARAMETERS body */
  FUNCTION,
  /** "(" [PARAMETER {"," PARAMETER}] ")" */
  PARAMETERS,
  /** {LABEL} variable ["of" name {"|" name}] ["=" expression] */
  PARAMETER,
  /** "if" condition body {"else" "if" condition body} ["else" body]. It is flat too. */
  IF,
  /** "while" condition body ["else" body] */
  WHILE,
  /** "try" body "catch" variable body */
  TRY,
  /** "throw" expression */
  THROW,
  /** "return" [expression] */
  RETURN,
  /** Text that fits nowhere. */
  ERROR,
  /** Stands for an expression or a body that is not there. */
  MISSING
}
