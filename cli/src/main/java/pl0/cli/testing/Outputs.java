package pl0.cli.testing;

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
  private static final int CONTEXT = 2;
  private static final int MOST_LINES = 12;
  private static final int WINDOW = 200;
  private static final int LONGEST_LINE = 200;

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
        return new Parting(
            wantsMore ? wanted.start() : expected.length(),
            hasMore ? got.start() : actual.length());
      }
    }
  }

  /** Null if there is none. */
  @Nullable Message difference(String expected, String actual) {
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

  private Object quoteLine(String text, int offset) {
    int end = text.indexOf('\n', offset);
    String line =
        text.substring(text.lastIndexOf('\n', offset - 1) + 1, end < 0 ? text.length() : end);
    return offset == text.length() && (line.isEmpty() || !isExact)
        ? Message.of("test.nothing-more")
        : UserText.quote(isExact ? line + (end < 0 ? "" : "\\n") : line.strip());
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
    List<String> wanted = window(expected, lineOf(expected, at.expected) - context);
    List<String> got = window(actual, lineOf(actual, at.actual) - context);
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

  private List<String> window(String text, int firstLine) {
    return Pattern.compile("\n")
        .splitAsStream(text)
        .skip(firstLine)
        .limit(WINDOW)
        .map(line -> line.substring(0, Math.min(line.length(), LONGEST_LINE)))
        .map(line -> isExact ? line : line.strip().replaceAll("\\s+", " "))
        .filter(line -> isExact || !line.isEmpty())
        .toList();
  }
}
