package pl0.base.text;

/** Characters that input methods and word processors put in place of ASCII. */
public final class AsciiLookalikes {
  private AsciiLookalikes() {}

  /** The ASCII character that was meant; any other character as it is. */
  public static char toAscii(char c) {
    if (c < 0x80) {
      return c;
    }
    if (c >= '！' && c <= '～' && !Character.isLetter(c)) {
      return (char) (c - '！' + '!');
    }
    return switch (c) {
      case '。' -> '.';
      case '、' -> ',';
      case '−', '–', '—', '‐', '‑', '‒', '﹣' -> '-';
      case '﹢' -> '+';
      case '×', '∗', '·', '⋅', '∙', '•', '⨯', '✕', '✖', '⁎', '﹡' -> '*';
      case '÷', '∕', '⁄', '⧸' -> '/';
      case '∶', '꞉' -> ':';
      case '【' -> '[';
      case '】' -> ']';
      case '《' -> '<';
      case '》' -> '>';
      case '“', '”', '„' -> '"';
      case '‘', '’' -> '\'';
      default -> c;
    };
  }
}
