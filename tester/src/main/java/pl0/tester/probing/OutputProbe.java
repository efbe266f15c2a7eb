package pl0.tester.probing;

import static pl0.tester.profile.OutputMarks.NUMBER;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.tester.profile.OutputMarks;
import pl0.tester.profile.Place;
import pl0.tester.spelling.Construct;

/**
 * Learns where a program's printed values stand. It looks at the text around each occurrence of the
 * first value, guesses marks from that, and keeps those that find all the values and no others.
 */
final class OutputProbe {
  private static final int MOST_OCCURRENCES = 40;
  private static final int LONGEST_CONTEXT = 160;

  /** The words just before a value, such as "Output result is:". */
  private static final Pattern LABEL = Pattern.compile("(?:\\p{L}+[^\\p{L}\\d]*){1,4}$");

  private OutputProbe() {}

  /** All marks that fit, the most trustworthy first. */
  static List<OutputMarks> fitting(Trial trial) {
    List<OutputMarks> found = new ArrayList<>();
    boolean canPrint = trial.profile().spelling().has(Construct.PRINT);
    for (boolean stores : canPrint ? List.of(false, true) : List.of(true)) {
      List<String> expected = trial.expected(stores);
      for (String channel : trial.transcript().machineChannels()) {
        String text = trial.transcript().text(channel);
        guesses(channel, text, expected, stores).stream()
            .filter(marks -> marks.areEqual(expected, marks.valuesIn(text)))
            .forEach(found::add);
      }
    }
    found.sort(Comparator.comparingInt(OutputProbe::doubt));
    return found;
  }

  private static int doubt(OutputMarks marks) {
    return (marks.stores() ? 100 : 0)
        + 10 * otherNumbersIn(marks)
        + (marks.place().isFile() ? 1 : 0);
  }

  /** A line with other numbers in it is more likely a step of a trace than the program's output. */
  private static int otherNumbersIn(OutputMarks marks) {
    return numbersIn(marks.value());
  }

  private static int numbersIn(@Nullable String regex) {
    return regex == null ? 0 : regex.split(Pattern.quote("\\d++"), -1).length - 1;
  }

  private static boolean looksLikeTrace(OutputMarks marks) {
    return otherNumbersIn(marks) + numbersIn(marks.place().after()) >= 2;
  }

  /**
   * Chooses by two more runs. If no marks fit one of them, that may be the compiler's bug, so plain
   * marks stay. Those that look like a trace have to prove themselves. Null if none is left.
   */
  static @Nullable OutputMarks bestOf(List<OutputMarks> candidates, Trial other, Trial echoed) {
    List<OutputMarks> left =
        candidates.stream().filter(marks -> !looksLikeTrace(marks) || fits(marks, other)).toList();
    for (Trial check : List.of(other, echoed)) {
      List<OutputMarks> fitting = left.stream().filter(marks -> fits(marks, check)).toList();
      left = fitting.isEmpty() ? left : fitting;
    }
    return left.isEmpty() ? null : left.get(0);
  }

  static boolean fits(OutputMarks marks, Trial trial) {
    String text = trial.transcript().text(marks.place().channel());
    return marks.areEqual(trial.expected(marks.stores()), marks.valuesIn(text));
  }

  private static Set<OutputMarks> guesses(
      String channel, String text, List<String> expected, boolean stores) {
    Set<OutputMarks> guesses = new LinkedHashSet<>();
    for (boolean joined : List.of(false, true)) {
      String first = joined ? String.join("", expected) : expected.get(0);
      for (MatchResult at : occurrences(first, text)) {
        int end = joined ? at.end() : endOfValues(expected, text, at.start());
        for (Place place : placesAround(channel, text, at.start(), end)) {
          for (String value :
              valuePatterns(lineBefore(text, at.start()), lineAfter(text, at.end()))) {
            guesses.add(new OutputMarks(place, value, null, stores, joined));
          }
        }
      }
    }
    return guesses;
  }

  private static List<MatchResult> occurrences(String value, String text) {
    return Pattern.compile("(?<![\\d])" + value + "(?:\\.0+)?(?!\\d)")
        .matcher(text)
        .results()
        .limit(MOST_OCCURRENCES)
        .toList();
  }

  private static int endOfValues(List<String> values, String text, int start) {
    int end = start;
    for (String value : values) {
      int at = text.indexOf(value, end);
      end = at < 0 ? end : at + value.length();
    }
    return end;
  }

  private static String lineBefore(String text, int offset) {
    int start = text.lastIndexOf('\n', offset - 1) + 1;
    return text.substring(Math.max(start, offset - LONGEST_CONTEXT), offset);
  }

  private static String lineAfter(String text, int offset) {
    int end = text.indexOf('\n', offset);
    return text.substring(
        offset, Math.min(end < 0 ? text.length() : end, offset + LONGEST_CONTEXT));
  }

  /** A label and a number; a whole line like this one; a line's end; or any number at all. */
  private static List<String> valuePatterns(String before, String after) {
    List<String> patterns = new ArrayList<>();
    String space = "\\h*";
    LABEL
        .matcher(before)
        .results()
        .forEach(label -> patterns.add(Regexes.likeText(label.group()) + space + NUMBER));
    String opening = before.isBlank() ? "" : Regexes.likeText(before) + space;
    String closing = after.isBlank() ? "" : space + Regexes.likeText(after);
    patterns.add("^" + space + opening + NUMBER + closing + space + "$");
    if (!before.isBlank()) {
      patterns.add(opening + NUMBER);
    }
    patterns.add(NUMBER);
    return patterns;
  }

  /**
   * The whole channel, and the parts of it that some text before and after the values marks off.
   */
  static List<Place> placesAround(String channel, String text, int start, int end) {
    List<String> openings = new ArrayList<>();
    String sameLine = lineBefore(text, start);
    if (sameLine.matches(".*[^\\d\\s-].*")) {
      openings.add(Regexes.likeText(sameLine));
    }
    List<String> earlier =
        linesOf(text.substring(Math.max(0, start - 2000), start - sameLine.length()));
    for (int i = earlier.size() - 1; i >= Math.max(0, earlier.size() - 3); i--) {
      openings.add(Regexes.likeLine(earlier.get(i)));
    }
    List<String> later = linesOf(text.substring(end, Math.min(text.length(), end + 2000)));
    String closing = later.isEmpty() ? "" : Regexes.likeText(later.get(0));
    List<Place> places = new ArrayList<>(List.of(Place.allOf(channel)));
    openings.forEach(opening -> places.add(new Place(channel, opening, null)));
    if (!closing.isEmpty()) {
      places.add(new Place(channel, null, closing));
      openings.forEach(opening -> places.add(new Place(channel, opening, closing)));
    }
    return places;
  }

  private static List<String> linesOf(String text) {
    return text.lines()
        .filter(line -> !line.isBlank() && line.length() <= LONGEST_CONTEXT)
        .toList();
  }

  /**
   * The marks again, each passing over something that reading may add: a prompt before a value, or
   * a line that echoes the input.
   */
  static List<OutputMarks> ignoringPrompts(OutputMarks marks, Trial reading) {
    String text = reading.transcript().text(marks.place().channel());
    Set<String> prompts = new LinkedHashSet<>();
    String firstInput = reading.subject().source().input().split(" ", -1)[0];
    for (String value : List.of(reading.expected(marks.stores()).get(0), firstInput)) {
      for (MatchResult at : occurrences(value, text)) {
        String before = lineBefore(text, at.start());
        // The prompt may be followed by the value's own label, so each beginning of it is tried.
        Pattern.compile("\\p{L}+|\\d+|\\S")
            .matcher(before)
            .results()
            .forEach(piece -> prompts.add(Regexes.likeText(before.substring(0, piece.end()))));
        if (value.equals(firstInput) && !before.isBlank()) {
          prompts.add(Regexes.likeText(before + value));
        }
      }
    }
    return prompts.stream().map(marks::ignoring).toList();
  }
}
