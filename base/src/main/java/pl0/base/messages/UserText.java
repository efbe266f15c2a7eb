package pl0.base.messages;

/** Makes a user's own text, such as a name or a source line, safe to show in a message. */
public final class UserText {
  private static final int LONGEST_QUOTE = 40;

  private UserText() {}

  /** Program text for a message: in backticks, short, and with no control character. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("`");
    int end =
        text.length() <= LONGEST_QUOTE ? text.length() : text.offsetByCodePoints(LONGEST_QUOTE, -1);
    for (int c : text.substring(0, end).codePoints().toArray()) {
      quoted.append(isInvisible(c) ? String.format("U+%04X", c) : Character.toString(c));
    }
    return quoted.append(end < text.length() ? "...`" : "`").toString();
  }

  /**
   * Text that is safe to show on one line of a terminal, with each character still in its column.
   */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .forEach(c -> shown.appendCodePoint(c == '\t' || !isInvisible(c) ? c : '\uFFFD'));
    return shown.toString();
  }

  private static boolean isInvisible(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> false;
    };
  }
}
