package pl0.tester.judging;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl0.tester.running.Observation;
import pl0.tester.running.Source;

/** Reads what it can from a compiler's error messages. */
final class Complaints {
  private static final Pattern LINE_NUMBER =
      Pattern.compile("(?i)(?:line|zeile|\\.pl0:|第)\\W{0,2}(\\d{1,6})");

  /** Short words are left out, since the names in generated programs are short. */
  private static final Pattern WORD =
      Pattern.compile("(?i)(?<=error\\W{0,3})\\d+(?![:,]\\d)|[a-z]{4,}|\\p{IsHan}+");

  private Complaints() {}

  private static String firstIn(Observation seen) {
    List<String> complaints = seen.reaction().complaints();
    if (!complaints.isEmpty()) {
      return complaints.get(0);
    }
    String log = Objects.requireNonNullElse(seen.log(), "");
    return log.substring(log.lastIndexOf('\n') + 1);
  }

  /** The first message, without the places, names and quoted text that vary with the program. */
  static String gistOf(Observation seen) {
    String unquoted = firstIn(seen).replaceAll("(['\"`]).*\\1", "");
    return WORD.matcher(unquoted)
        .results()
        .map(word -> word.group())
        .collect(Collectors.joining(" "));
  }

  /** The line that the first message names, from 1; null if it names none of the program's. */
  static @Nullable Integer lineIn(Observation seen, Source source) {
    Matcher number = LINE_NUMBER.matcher(firstIn(seen));
    int line = number.find() ? Integer.parseInt(number.group(1)) : 0;
    return line >= 1 && line <= source.text().lines().count() ? line : null;
  }
}
