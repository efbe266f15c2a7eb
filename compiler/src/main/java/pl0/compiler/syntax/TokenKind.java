package pl0.compiler.syntax;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The kinds of token, each with its usual spelling. */
public enum TokenKind {
  NAME(""),
  NUMBER(""),
  STRING(""),
  BAD(""),
  END_OF_FILE(""),
  /** Text that the parser passed over. */
  SKIPPED(""),

  PLUS("+"),
  MINUS("-"),
  STAR("*"),
  SLASH("/"),
  PERCENT("%"),
  EQUAL("="),
  HASH("#"),
  LESS("<"),
  LESS_EQUAL("<="),
  GREATER(">"),
  GREATER_EQUAL(">="),
  LESS_GREATER("<>"),
  BANG_EQUAL("!="),
  EQUAL_EQUAL("=="),
  LEFT_PAREN("("),
  RIGHT_PAREN(")"),
  LEFT_BRACKET("["),
  RIGHT_BRACKET("]"),
  COMMA(","),
  SEMICOLON(";"),
  PERIOD("."),
  COLON(":"),
  DOT_DOT(".."),
  BECOMES(":="),
  PLUS_EQUAL("+="),
  MINUS_EQUAL("-="),
  STAR_EQUAL("*="),
  SLASH_EQUAL("/="),
  PLUS_PLUS("++"),
  MINUS_MINUS("--"),
  QUESTION("?"),
  BANG("!"),
  AMPERSANDS("&&"),
  BARS("||"),

  // The reserved words.
  CONST,
  VAR,
  PROCEDURE,
  CALL,
  BEGIN,
  END,
  IF,
  THEN,
  WHILE,
  DO,
  ODD,

  // Contextual words. They are names until the parser takes them as keywords.
  READ,
  WRITE,
  IN,
  OUT,
  ELSE,
  RETURN,
  PROGRAM,
  FORWARD,
  FUNCTION,
  INT,
  INTEGER,
  CHAR,
  BOOLEAN,
  ARRAY,
  OF,
  PACKED,
  SIZE,
  FI,
  REPEAT,
  UNTIL,
  FOR,
  TO,
  DOWNTO,
  BY,
  STEP,
  CASE,
  CEND,
  SKIP,
  BREAK,
  CONTINUE,
  EXIT,
  AND,
  OR,
  NOT,
  MOD,
  DIV,
  WRITELN,
  READLN,
  PRINT,
  WRITE_INT("writeInt"),
  WRITE_CHAR("writeChar"),
  WRITE_STR("writeStr"),
  READ_INT("readInt"),
  READ_CHAR("readChar"),
  INTO,
  EVEN,
  VOID;

  private static final Map<String, TokenKind> BY_SPELLING = new HashMap<>();

  static {
    for (TokenKind kind : values()) {
      BY_SPELLING.put(kind.spelling.toLowerCase(Locale.ROOT), kind);
    }
  }

  private final String spelling;

  TokenKind() {
    spelling = name().toLowerCase(Locale.ROOT);
  }

  TokenKind(String spelling) {
    this.spelling = spelling;
  }

  /** The keyword or symbol with this lower-case spelling, or null. */
  public static @Nullable TokenKind spelled(String text) {
    return text.isEmpty() ? null : BY_SPELLING.get(text);
  }

  public String spelling() {
    return spelling;
  }

  public boolean isAny(TokenKind... kinds) {
    return Arrays.asList(kinds).contains(this);
  }

  public boolean isKeyword() {
    return compareTo(CONST) >= 0;
  }

  public boolean isContextual() {
    return compareTo(READ) >= 0;
  }

  public boolean isReserved() {
    return isKeyword() && !isContextual();
  }

  public boolean isComparison() {
    return compareTo(EQUAL) >= 0 && compareTo(EQUAL_EQUAL) <= 0;
  }

  public boolean isArithmetic() {
    return (compareTo(PLUS) >= 0 && compareTo(PERCENT) <= 0) || this == MOD || this == DIV;
  }

  public boolean isAssignment() {
    return compareTo(BECOMES) >= 0 && compareTo(MINUS_MINUS) <= 0;
  }

  public boolean isType() {
    return compareTo(INT) >= 0 && compareTo(BOOLEAN) <= 0;
  }

  public boolean endsOperand() {
    return isAny(NAME, NUMBER, STRING, RIGHT_PAREN, RIGHT_BRACKET);
  }

  public boolean isInput() {
    return isAny(QUESTION, READ, IN, READLN, READ_INT, READ_CHAR);
  }

  public boolean isOutput() {
    return isAny(BANG, WRITE, OUT, WRITELN, PRINT, WRITE_INT, WRITE_CHAR, WRITE_STR);
  }
}
