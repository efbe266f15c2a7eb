package pl0.compiler.syntax;

import pl0.base.text.AsciiLookalikes;

/** What PL/0 makes of the characters that only look like its signs. */
public final class Lookalikes {
  private Lookalikes() {}

  /** The ASCII character that was meant; any other character as it is. */
  static char toAscii(char c) {
    return c == '≠' ? '#' : AsciiLookalikes.toAscii(c);
  }

  /** What one sign of mathematics stands for where PL/0 needs two; BAD for any other. */
  static TokenKind twoSignOperator(int codePoint) {
    return switch (codePoint) {
      case '≤', '≦', '⩽' -> TokenKind.LESS_EQUAL;
      case '≥', '≧', '⩾' -> TokenKind.GREATER_EQUAL;
      case '≔' -> TokenKind.BECOMES;
      default -> TokenKind.BAD;
    };
  }

  /**
   * How a number, symbol or string is typed in ASCII. A string keeps what is between its quotes.
   */
  public static String plainSpelling(Token token) {
    String text = token.text();
    if (token.kind() != TokenKind.NUMBER && token.kind() != TokenKind.STRING) {
      return token.kind().spelling();
    }
    boolean hasPlainQuotes = token.kind() == TokenKind.STRING && text.charAt(0) < 0x80;
    char[] plain = text.toCharArray();
    for (int i = 0; i < plain.length && !hasPlainQuotes; i++) {
      if (token.kind() == TokenKind.NUMBER || i == 0 || i == plain.length - 1) {
        plain[i] = toAscii(plain[i]);
      }
    }
    return new String(plain);
  }
}
