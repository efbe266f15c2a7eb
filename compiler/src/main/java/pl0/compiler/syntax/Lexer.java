package pl0.compiler.syntax;

import static pl0.compiler.syntax.TokenKind.*;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.base.text.SourceText;

/** Cuts text into tokens, one at a time. It never fails: what it does not know is a BAD token. */
final class Lexer {
  private static final int CACHE_SIZE = 1 << 10;
  private static final int HASH_LOOKAHEAD = 200;

  private final String text;

  /** Most tokens recur with the same spacing, and one object serves them all. */
  private final @Nullable Token[] recentTokens = new Token[CACHE_SIZE];

  private int at;
  private int horizon;
  private TokenKind previous = SEMICOLON;
  private boolean inCondition;

  /** Inside these, {@code :=} does not end a condition. */
  private int openInCondition;

  Lexer(String text) {
    this.text = text;
  }

  /** Goes on at an offset just after a semicolon, where no state carries over. */
  void restartAt(int offset) {
    at = offset;
    previous = SEMICOLON;
    inCondition = false;
    openInCondition = 0;
  }

  /** Starts as if after {@code if}, where a hash is the operator. */
  void enterCondition() {
    inCondition = true;
  }

  int offset() {
    return at;
  }

  /** How far the lexer has looked ahead. An edit after this offset changes no token so far. */
  int horizon() {
    return horizon;
  }

  void extendHorizon(int offset) {
    horizon = Math.max(horizon, offset);
  }

  Token next() {
    int leadingStart = at;
    skipTrivia();
    int start = at;
    TokenKind kind = at == text.length() ? END_OF_FILE : scan();
    extendHorizon(at + 3);
    Token token = token(kind, leadingStart, start);
    previous = token.kind();
    switch (token.word()) {
      case IF, WHILE, UNTIL -> inCondition = true;
      case THEN, DO, SEMICOLON, BEGIN, END -> {
        inCondition = false;
        openInCondition = 0;
      }
      case LEFT_PAREN -> openInCondition += inCondition ? 1 : 0;
      case RIGHT_PAREN -> openInCondition = Math.max(0, openInCondition - 1);
      case BECOMES -> inCondition &= openInCondition > 0;

      default -> {}
    }
    return token;
  }

  private void skipTrivia() {
    boolean afterOperand = previous.endsOperand();
    while (at < text.length()) {
      char c = text.charAt(at);
      if (Trivia.isSpace(c)) {
        afterOperand &= !SourceText.isLineEnd(c);
        at++;
        continue;
      }
      String opener = Trivia.openerAt(text, at);
      if (opener == null || (c == '#' && hashIsOperator(afterOperand))) {
        return;
      }
      at = Trivia.commentEnd(text, at, opener);
    }
  }

  /**
   * Outside a condition, a hash after an operand is a comment only if its line does not go on as
   * code.
   */
  private boolean hashIsOperator(boolean afterOperand) {
    extendHorizon(at + "# :=".length());
    if (inCondition || text.startsWith(" :=", at + 1)) {
      return true;
    }
    if (!afterOperand) {
      return false;
    }
    String rest = text.substring(at + 1, Math.min(text.length(), at + HASH_LOOKAHEAD));
    extendHorizon(at + HASH_LOOKAHEAD + 1);
    rest = rest.substring(0, Trivia.lineEnd(rest, 0));
    return rest.length() == HASH_LOOKAHEAD - 1 || CodeAfterHash.PATTERN.matcher(rest).find();
  }

  /** Compiled on first use, which most files never get to. */
  private static final class CodeAfterHash {
    static final Pattern PATTERN =
        Pattern.compile(
            "(?i)^[\\s(+-]*[\\p{L}\\w]+[\\s)\\]]*([-+*/\\[][\\s(]*[\\p{L}\\w]+[\\s)\\]]*)*(;|\\)|\\b(then|do|end|and|or)\\b)");
  }

  private TokenKind scan() {
    int codePoint = text.codePointAt(at);
    char c = charAt(at);
    if (startsName(at) || (c == ':' && atQualifier())) {
      do {
        at += text.charAt(at) == ':' ? QualifiedName.SEPARATOR.length() : 0;
        while (at < text.length() && isNamePart(text.codePointAt(at))) {
          at += Character.charCount(text.codePointAt(at));
        }
      } while (atQualifier());
      return NAME;
    }
    if (isDigit(c) || (c == '.' && isDigit(charAt(at + 1)) && isOperandDue())) {
      return number();
    }
    if (c == '"' || c == '\'') {
      return string();
    }
    TokenKind symbol = symbol(c, charAt(at + 1));
    if (symbol == null) {
      at += Character.charCount(codePoint);
      return Lookalikes.twoSignOperator(codePoint);
    }
    at += symbol.spelling().length();
    return symbol;
  }

  private boolean startsName(int offset) {
    return offset < text.length()
        && (Character.isLetter(text.codePointAt(offset)) || text.charAt(offset) == '_');
  }

  private boolean atQualifier() {
    return text.startsWith(QualifiedName.SEPARATOR, at)
        && startsName(at + QualifiedName.SEPARATOR.length());
  }

  private static boolean isNamePart(int c) {
    return Character.isLetterOrDigit(c)
        || c == '_'
        || (c > 0x7F
            && (Character.getType(c) == Character.NON_SPACING_MARK
                || Character.getType(c) == Character.COMBINING_SPACING_MARK));
  }

  private boolean isOperandDue() {
    return previous.isArithmetic()
        || previous.isComparison()
        || previous.isAny(BECOMES, LEFT_PAREN, COMMA);
  }

  /** A real number is one token too, so that its error can say what it is. */
  private TokenKind number() {
    if (text.regionMatches(true, at, "0x", 0, 2) && isHexDigit(charAt(at + 2))) {
      at += 2;
      while (isHexDigit(charAt(at))) {
        at++;
      }
      return NUMBER;
    }
    skipDigits();
    if (charAt(at) == '.' && isDigit(charAt(at + 1))) {
      at++;
      skipDigits();
    }
    int exponent = at + (charAt(at + 1) == '-' || charAt(at + 1) == '+' ? 2 : 1);
    if (Character.toLowerCase(charAt(at)) == 'e' && isDigit(charAt(exponent))) {
      at = exponent;
      skipDigits();
    }
    return NUMBER;
  }

  private void skipDigits() {
    while (isDigit(charAt(at))) {
      at++;
    }
  }

  private TokenKind string() {
    int end = Literals.stringEnd(text, at);
    if (end < 0 || text.substring(at, end).indexOf('\\') >= 0) {
      // The search for the closing quote may have run to the end of the line.
      extendHorizon(Trivia.lineEnd(text, at) + 1);
    }
    at = end >= 0 ? end : Trivia.lineEnd(text, at);
    return STRING;
  }

  private @Nullable TokenKind symbol(char c, char next) {
    return switch (c) {
      case '+' -> next == '=' ? PLUS_EQUAL : next == '+' && !isTwoSigns() ? PLUS_PLUS : PLUS;
      case '-' -> next == '=' ? MINUS_EQUAL : next == '-' && !isTwoSigns() ? MINUS_MINUS : MINUS;
      case '*' -> next == '=' ? STAR_EQUAL : STAR;
      case '/' -> next == '=' ? SLASH_EQUAL : SLASH;
      case '=' ->
          next == '='
              ? EQUAL_EQUAL
              : next == '<' ? LESS_EQUAL : next == '>' ? GREATER_EQUAL : EQUAL;
      case '<' -> next == '=' ? LESS_EQUAL : next == '>' ? LESS_GREATER : LESS;
      case '>' -> next == '=' ? GREATER_EQUAL : GREATER;
      case '!' -> next == '=' ? BANG_EQUAL : BANG;
      case ':' -> next == '=' ? BECOMES : COLON;
      case '.' -> next == '.' && previous.endsOperand() ? DOT_DOT : PERIOD;
      case '&' -> next == '&' ? AMPERSANDS : null;
      case '|' -> next == '|' ? BARS : null;
      case ';' -> SEMICOLON;
      case ',' -> COMMA;
      case '(' -> LEFT_PAREN;
      case ')' -> RIGHT_PAREN;
      case '[' -> LEFT_BRACKET;
      case ']' -> RIGHT_BRACKET;
      case '%' -> PERCENT;
      case '#' -> HASH;
      case '?' -> QUESTION;
      default -> null;
    };
  }

  /** Whether a doubled sign is two operators, as in {@code a--b} and {@code --5}. */
  private boolean isTwoSigns() {
    char after = charAt(at + 2);
    boolean attached = at > 0 && !Trivia.isSpace(text.charAt(at - 1));
    return isDigit(after)
        || after == '('
        || (previous.endsOperand() && attached && Character.isLetter(after));
  }

  private char charAt(int offset) {
    return offset < text.length() ? Lookalikes.toAscii(text.charAt(offset)) : '\n';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isHexDigit(char c) {
    return c < 0x80 && Character.digit(c, 16) >= 0;
  }

  private Token token(TokenKind kind, int leadingStart, int start) {
    int hash = 0;
    for (int i = leadingStart; i < at; i++) {
      hash = hash * 31 + text.charAt(i);
    }
    int slot = (hash ^ (hash >>> 10)) & (CACHE_SIZE - 1);
    Token recent = recentTokens[slot];
    if (recent != null
        && recent.width == at - leadingStart
        && recent.text().length() == at - start
        && text.startsWith(recent.text(), start)
        && text.startsWith(recent.leading(), leadingStart)) {
      return recent;
    }
    Token token = new Token(kind, text.substring(leadingStart, start), text.substring(start, at));
    recentTokens[slot] = token;
    return token;
  }
}
