package pl0.voidlang.syntax;

import java.util.EnumSet;
import java.util.List;

/** The kinds of token. */
public enum TokenKind {
  NAME(""),
  VARIABLE(""),
  ENUM(""),
  NUMBER(""),
  STRING(""),
  FUN("fun"),
  CLASS("class"),
  RETURN("return"),
  IF("if"),
  ELSE("else"),
  WHILE("while"),
  TRY("try"),
  CATCH("catch"),
  THROW("throw"),
  LOCAL("local"),
  MY("my"),
  TRUE("True"),
  FALSE("False"),
  UNDEFINED("undefined"),
  OR("||"),
  AND("&&"),
  SAME("==="),
  NOT_SAME("!=="),
  EQUAL("=="),
  NOT_EQUAL("!="),
  LESS_OR_EQUAL("<="),
  GREATER_OR_EQUAL(">="),
  LESS("<"),
  GREATER(">"),
  PLUS("+"),
  MINUS("-"),
  TIMES("*"),
  DIVIDE("//"),
  REMAINDER("%"),
  ASSIGN("="),
  BANG("!"),
  BAR("|"),
  DOT("."),
  COMMA(","),
  COLON(":"),
  LEFT_PAREN("("),
  RIGHT_PAREN(")"),
  LEFT_BRACKET("["),
  RIGHT_BRACKET("]"),
  LEFT_BRACE("{"),
  RIGHT_BRACE("}"),
  BAD(""),
  END_OF_FILE("");

  /** The reserved words. */
  public static final List<TokenKind> KEYWORDS = List.copyOf(EnumSet.range(FUN, UNDEFINED));

  /** Where one sign is the start of another, the longer comes first. */
  static final List<TokenKind> SIGNS = List.copyOf(EnumSet.range(OR, RIGHT_BRACE));

  private final String spelling;

  TokenKind(String spelling) {
    this.spelling = spelling;
  }

  /** Empty where it varies. */
  public String spelling() {
    return spelling;
  }

  public boolean isKeyword() {
    return compareTo(FUN) >= 0 && compareTo(UNDEFINED) <= 0;
  }

  /** How tightly it binds as a binary operator; 0 if it is none. */
  public int precedence() {
    return switch (this) {
      case OR -> 1;
      case AND -> 2;
      case EQUAL, NOT_EQUAL, SAME, NOT_SAME -> 3;
      case LESS, GREATER, LESS_OR_EQUAL, GREATER_OR_EQUAL -> 4;
      case PLUS, MINUS -> 5;
      case TIMES, DIVIDE, REMAINDER -> 6;
      default -> 0;
    };
  }

  public boolean isSign() {
    return this == PLUS || this == MINUS;
  }

  public boolean isOpener() {
    return this == LEFT_PAREN || this == LEFT_BRACKET || this == LEFT_BRACE;
  }

  public boolean isCloser() {
    return this == RIGHT_PAREN || this == RIGHT_BRACKET || this == RIGHT_BRACE;
  }

  /** For an opening bracket. */
  TokenKind closer() {
    return this == LEFT_PAREN ? RIGHT_PAREN : this == LEFT_BRACKET ? RIGHT_BRACKET : RIGHT_BRACE;
  }

  boolean startsArgument() {
    return switch (this) {
      case NAME,
          VARIABLE,
          ENUM,
          NUMBER,
          STRING,
          TRUE,
          FALSE,
          UNDEFINED,
          MY,
          FUN,
          CLASS,
          IF,
          PLUS,
          MINUS,
          BANG,
          LEFT_PAREN,
          LEFT_BRACKET,
          LEFT_BRACE,
          BAD ->
          true;
      default -> false;
    };
  }

  boolean startsExpression() {
    return switch (this) {
      case WHILE, TRY, THROW, RETURN, LOCAL -> true;
      default -> this != LEFT_BRACE && startsArgument();
    };
  }

  /** A reserved word's kind, and otherwise NAME. */
  public static TokenKind ofWord(String word) {
    for (TokenKind keyword : KEYWORDS) {
      if (keyword.spelling.equals(word)) {
        return keyword;
      }
    }
    return NAME;
  }
}
