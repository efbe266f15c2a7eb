package pl0.voidlang.syntax;

import pl0.base.messages.UserText;
import pl0.base.text.Span;

/** A word or a sign. Only white space and comments stand between two of them. */
public final class Token extends Element {
  private final TokenKind kind;
  private final String text;
  private final boolean startsLine;
  private final int indentation;

  Token(TokenKind kind, String text, int start, boolean startsLine, int indentation) {
    super(start, start + text.length());
    this.kind = kind;
    this.text = text;
    this.startsLine = startsLine;
    this.indentation = indentation;
  }

  public TokenKind kind() {
    return kind;
  }

  public boolean is(TokenKind wanted) {
    return kind == wanted;
  }

  public String text() {
    return text;
  }

  public String quoted() {
    return UserText.quote(text);
  }

  /** Its text without a leading {@code #} or {@code \}. */
  public String name() {
    return text.substring(nameSpan().start() - start());
  }

  public Span nameSpan() {
    return new Span(start() + (text.startsWith("#") || text.startsWith("\\") ? 1 : 0), end());
  }

  /** What a string or an enum stands for. */
  public String stringValue() {
    if (kind != TokenKind.STRING) {
      return name();
    }
    StringBuilder value = new StringBuilder();
    for (int i = 1; i < text.length() - 1; i++) {
      char c = text.charAt(i);
      if (c == '\\') {
        c = text.charAt(++i);
        c = c == 'n' ? '\n' : c == 't' ? '\t' : c;
      }
      value.append(c);
    }
    return value.toString();
  }

  public boolean startsLine() {
    return startsLine;
  }

  /** The column at which its line starts. */
  int indentation() {
    return indentation;
  }

  public boolean touches(Token earlier) {
    return earlier.end() == start();
  }

  /** The same text, taken for what was probably meant. */
  Token as(TokenKind meant) {
    return new Token(meant, text, start(), startsLine, indentation);
  }
}
