package pl0.base.text;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable text that knows its lines. Lines and columns count from 0; LF, CRLF and CR end a
 * line.
 */
public final class SourceText {
  private final String text;
  private final int[] lineStarts;

  /** The offset of the second half of each surrogate pair. It is found on first use. */
  private int @Nullable [] secondHalves;

  private SourceText(String text, int[] lineStarts) {
    this.text = text;
    this.lineStarts = lineStarts;
  }

  public static SourceText of(String text) {
    return new SourceText(text, lineStarts(text, 0, text.length()));
  }

  /**
   * The offsets from {@code from} to {@code to} at which lines start. One starts at {@code from}.
   */
  private static int[] lineStarts(String text, int from, int to) {
    int[] starts = new int[16];
    int count = 0;
    starts[count++] = from;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        if (count == starts.length) {
          starts = Arrays.copyOf(starts, count * 2);
        }
        starts[count++] = i + 1;
      }
    }
    return Arrays.copyOf(starts, count);
  }

  /** The text after an edit. Only the edited lines are scanned again. */
  public SourceText edited(TextEdit edit) {
    Span span = edit.span();
    int growth = edit.newText().length() - span.length();
    String result =
        String.join(
            "", text.substring(0, span.start()), edit.newText(), text.substring(span.end()));
    // One character more on each side, since an edit can join or split a CRLF.
    int firstLine = lineOf(Math.max(0, span.start() - 1));
    int scanEnd = Math.min(text.length(), span.end() + 1);
    int[] middle = lineStarts(result, lineStarts[firstLine], scanEnd + growth);
    int firstKept = lineOf(scanEnd) + 1;
    int[] starts =
        Arrays.copyOf(lineStarts, firstLine + middle.length + lineStarts.length - firstKept);
    System.arraycopy(middle, 0, starts, firstLine, middle.length);
    for (int from = firstKept, to = firstLine + middle.length;
        from < lineStarts.length;
        from++, to++) {
      starts[to] = lineStarts[from] + growth;
    }
    return new SourceText(result, starts);
  }

  public String text() {
    return text;
  }

  public String slice(Span span) {
    return text.substring(span.start(), span.end());
  }

  /** Unlike a slice, this costs nothing on a long line. */
  public boolean isBlank(Span span) {
    int at = span.start();
    while (at < span.end() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at >= span.end();
  }

  public int length() {
    return text.length();
  }

  public int lineCount() {
    return lineStarts.length;
  }

  public int lineOf(int offset) {
    int index = Arrays.binarySearch(lineStarts, offset);
    return index >= 0 ? index : -index - 2;
  }

  /** A line without its line end. */
  public Span line(int line) {
    int start = lineStarts[line];
    int end = line + 1 < lineStarts.length ? lineStarts[line + 1] : text.length();
    while (end > start && isLineEnd(text.charAt(end - 1))) {
      end--;
    }
    return new Span(start, end);
  }

  /** The spaces and tabs that a line starts with. */
  public String indentation(int line) {
    return Columns.indentationAt(text, lineStarts[line]);
  }

  /** What stands before an offset on its line. */
  public String lineUpTo(int offset) {
    return text.substring(lineStarts[lineOf(offset)], offset);
  }

  /** The column in UTF-16 units, as the protocols count. */
  public int columnOf(int offset) {
    return offset - lineStarts[lineOf(offset)];
  }

  /** The column in characters, as people count. */
  public int characterColumnOf(int offset) {
    return columnOf(offset)
        - secondHalvesBefore(offset)
        + secondHalvesBefore(lineStarts[lineOf(offset)]);
  }

  private synchronized int secondHalvesBefore(int offset) {
    if (secondHalves == null) {
      secondHalves =
          IntStream.range(1, text.length())
              .filter(at -> Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at)))
              .toArray();
    }
    int found = Arrays.binarySearch(secondHalves, offset);
    return found >= 0 ? found : -found - 1;
  }

  /** The offset of a position, which is moved inside the text if it lies outside. */
  public int offsetOf(int line, int column) {
    if (line < 0 || line >= lineStarts.length) {
      return line < 0 ? 0 : text.length();
    }
    Span span = line(line);
    return span.start() + Math.max(0, Math.min(column, span.length()));
  }

  /** How the first line ends: LF, CRLF or CR. */
  public String lineEnd() {
    return lineEnd(0);
  }

  /** How a line ends. The last line has no end, and takes that of the line before. */
  public String lineEnd(int line) {
    int ended = Math.min(line, lineStarts.length - 2);
    return ended < 0 ? "\n" : text.substring(line(ended).end(), lineStarts[ended + 1]);
  }

  public static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
