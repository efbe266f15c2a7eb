package pl0.compiler.diagnostics;

import java.util.ResourceBundle;

/** The words of all diagnostics, from {@code messages.properties}. */
public final class Messages {
  private static final int LONGEST_QUOTE = 40;

  /** Loaded on first use, which a correct program never gets to. */
  private static final class Holder {
    static final ResourceBundle BUNDLE =
        ResourceBundle.getBundle("pl0.compiler.diagnostics.messages");
  }

  private Messages() {}

  /**
   * Fills {@code {0}} to {@code {9}}. Unlike MessageFormat, it leaves quotes and other braces
   * alone.
   */
  public static String get(String key, Object... arguments) {
    String pattern = Holder.BUNDLE.getString(key);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < pattern.length(); i++) {
      if (pattern.charAt(i) == '{'
          && pattern.startsWith("}", i + 2)
          && Character.isDigit(pattern.charAt(i + 1))) {
        text.append(arguments[pattern.charAt(i + 1) - '0']);
        i += 2;
      } else {
        text.append(pattern.charAt(i));
      }
    }
    return text.toString();
  }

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

  /** "1 index", "2 indices". */
  public static String count(int number, String noun) {
    return get(number == 1 ? "one." + noun : "many." + noun, number);
  }
}
