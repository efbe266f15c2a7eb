package pl0.tester.results;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;

/** Compares what was printed with what should be. Unless it is exact, only the words count. */
public record Outputs(boolean isExact) {
  private static final Pattern WORD = Pattern.compile("[^\\s\\x1A]+");
  private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Zs}&&[^ ]]");
  private static final int CONTEXT = 2;
  private static final int MOST_LINES = 12;
  private static final int WINDOW = 200;
  private static final int LONGEST_LINE = 200;

  /** How much of a long line is shown before the place that differs. */
  private static final int LEAD_IN = 16;

  private static final int LONGEST_QUOTE = 36;

  /** The offsets at which two texts part. */
  private record Parting(int expected, int actual) {}

  private @Nullable Parting parting(String expected, String actual) {
    if (isExact) {
      int at = Arrays.mismatch(expected.toCharArray(), actual.toCharArray());
      return at < 0 ? null : new Parting(at, at);
    }
    Matcher wanted = WORD.matcher(expected);
    Matcher got = WORD.matcher(actual);
    while (true) {
      boolean wantsMore = wanted.find();
      boolean hasMore = got.find();
      if (!wantsMore && !hasMore) {
        return null;
      } else if (wantsMore != hasMore || !wanted.group().equals(got.group())) {
        // Two long words may differ only near their ends.
        int same = wantsMore && hasMore ? commonStart(wanted.group(), got.group()) : 0;
        return new Parting(
            wantsMore ? wanted.start() + same : expected.length(),
            hasMore ? got.start() + same : actual.length());
      }
    }
  }

  private static int commonStart(String one, String other) {
    int mismatch = Arrays.mismatch(one.toCharArray(), other.toCharArray());
    return Math.min(mismatch, Math.min(one.length(), other.length()) - 1);
  }

  /** Null if there is none. */
  public @Nullable Message difference(String expected, String actual) {
    Parting at = parting(expected, actual);
    return at == null
        ? null
        : Message.of(
            "test.output-differs",
            lineOf(actual, at.actual) + 1,
            quoteLine(expected, at.expected),
            quoteLine(actual, at.actual));
  }

  private static int lineOf(String text, int offset) {
    return (int) text.chars().limit(offset).filter(c -> c == '\n').count();
  }

  private static int columnOf(String text, int offset) {
    return offset - text.lastIndexOf('\n', offset - 1) - 1;
  }

  private Object quoteLine(String text, int offset) {
    int end = text.indexOf('\n', offset);
    int column = columnOf(text, offset);
    String line = text.substring(offset - column, end < 0 ? text.length() : end);
    if (offset == text.length() && (line.isEmpty() || !isExact)) {
      return Message.of("test.nothing-more");
    }
    String shown = column < LONGEST_QUOTE ? line : from(line, column - LEAD_IN);
    return UserText.quote(
        withVisibleSpaces(isExact ? shown + (end < 0 ? "" : "\\n") : shown.strip()));
  }

  private static String from(String line, int column) {
    return column == 0 || line.length() < column ? line : "..." + line.substring(column);
  }

  /** A no-break space looks just like the space that was expected. */
  private static String withVisibleSpaces(String text) {
    return ODD_SPACE
        .matcher(text)
        .replaceAll(space -> "<U+%04X>".formatted((int) space.group().charAt(0)));
  }

  /**
   * A few lines around the first difference, each after a space, a minus if only expected, or a
   * plus.
   */
  public List<String> diff(String expected, String actual) {
    Parting at = parting(expected, actual);
    if (at == null) {
      return List.of();
    }
    int context =
        Math.min(CONTEXT, Math.min(lineOf(expected, at.expected), lineOf(actual, at.actual)));
    List<String> wanted = window(expected, at.expected, context);
    List<String> got = window(actual, at.actual, context);
    List<String> lines =
        UnifiedDiffUtils.generateUnifiedDiff("", "", wanted, DiffUtils.diff(wanted, got), CONTEXT)
            .stream()
            .skip(3)
            .map(line -> line.startsWith("@@") ? " ..." : line)
            .toList();
    return lines.size() <= MOST_LINES
        ? lines
        : Stream.concat(lines.stream().limit(MOST_LINES), Stream.of(" ...")).toList();
  }

  /** The lines from a little before an offset. Long ones are cut so that its column is seen. */
  private List<String> window(String text, int offset, int linesBefore) {
    int column = columnOf(text, offset);
    int firstColumn = column < LONGEST_LINE / 2 ? 0 : column - LEAD_IN;
    return Pattern.compile("\n")
        .splitAsStream(text)
        .skip(lineOf(text, offset) - linesBefore)
        .limit(WINDOW)
        .map(line -> from(line, firstColumn))
        .map(line -> withVisibleSpaces(line.substring(0, Math.min(line.length(), LONGEST_LINE))))
        .map(line -> isExact ? line : line.strip().replaceAll("\\s+", " "))
        .filter(line -> isExact || !line.isEmpty())
        .toList();
  }
}
