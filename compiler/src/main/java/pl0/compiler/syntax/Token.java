package pl0.compiler.syntax;

import java.util.Locale;
import pl0.base.messages.UserText;

/** A token, with the white space and comments that precede it. */
public final class Token extends Element {
  private final TokenKind kind;
  private final TokenKind word;
  private final String leading;
  private final String text;
  private final String key;
  private final int indent;

  Token(TokenKind kind, String leading, String text) {
    super(leading.length() + text.length(), flagsOf(kind, leading, text));
    this.leading = leading;
    this.text = text;
    this.key = kind == TokenKind.NAME ? keyOf(text) : text;
    TokenKind keyword = kind == TokenKind.NAME ? TokenKind.spelled(key) : null;
    this.word = keyword != null ? keyword : kind;
    this.kind = word.isContextual() ? kind : word;
    this.indent = Trivia.indentAtEnd(leading);
  }

  private Token(Token original, TokenKind kind, int extraFlags) {
    super(original.width, original.flags | extraFlags);
    this.kind = kind;
    this.word = kind;
    this.leading = original.leading;
    this.text = original.text;
    this.key = original.key;
    this.indent = original.indent;
  }

  /** A token that the text lacks. */
  static Token missing(TokenKind kind) {
    return new Token(kind, "", "").repairedTo(kind);
  }

  /** This token's text in the role that the parser thinks was meant. */
  Token repairedTo(TokenKind intended) {
    return new Token(this, intended, REPAIRED);
  }

  /** This token as the given kind: a contextual word as a keyword, or trailing text as skipped. */
  Token as(TokenKind role) {
    return role == kind ? this : new Token(this, role, 0);
  }

  /** The form under which names compare equal. */
  public static String keyOf(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static int flagsOf(TokenKind kind, String leading, String text) {
    boolean plain =
        switch (kind) {
          case NAME -> true;
          case NUMBER -> text.length() < 10 && isDigits(text);
          case STRING -> false;
          default -> text.equals(kind.spelling());
        };
    return (plain && leading.isBlank() ? 0 : UNUSUAL)
        | (leading.contains(Trivia.DIRECTIVE_MARK) ? DIRECTIVE : 0)
        | (text.equalsIgnoreCase("return") ? RETURN : 0);
  }

  private static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  public TokenKind kind() {
    return kind;
  }

  /** The keyword that this token could be, or else its kind. */
  public TokenKind word() {
    return word;
  }

  public String leading() {
    return leading;
  }

  public String text() {
    return text;
  }

  /** Its text, as a message shows it. */
  public String quoted() {
    return UserText.quote(text);
  }

  public String key() {
    return key;
  }

  /** Whether no token precedes it on its line. The file's first token may say no. */
  public boolean startsLine() {
    return indent >= 0;
  }

  /** The indentation of the line that it starts, or -1. */
  int indent() {
    return indent;
  }

  @Override
  void print(StringBuilder out) {
    out.append(leading).append(text);
  }
}
