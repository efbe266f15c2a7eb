package pl0.base.text;

/** Measures how far into a line something stands. */
public final class Columns {
  private static final int TAB_STOP = 4;

  private Columns() {}

  /** The width of a text in columns, with tabs expanded. */
  public static int width(CharSequence text) {
    int column = 0;
    for (int i = 0; i < text.length(); i++) {
      column = after(text.charAt(i), column);
    }
    return column;
  }

  /** The next column, if this character stands in the given one. */
  public static int after(char character, int column) {
    return character == '\t' ? column + TAB_STOP - column % TAB_STOP : column + 1;
  }

  /** White space that reaches a column. It starts with the given indentation if that fits. */
  public static String padding(String indentation, int column) {
    int start = width(indentation);
    return start <= column ? indentation + " ".repeat(column - start) : " ".repeat(column);
  }

  /** The spaces and tabs from an offset on. */
  public static String indentationAt(CharSequence text, int start) {
    int end = start;
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return text.subSequence(start, end).toString();
  }
}
