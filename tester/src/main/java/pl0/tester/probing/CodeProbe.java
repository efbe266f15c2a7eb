package pl0.tester.probing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.UserError;
import pl0.tester.profile.CodeMarks;
import pl0.tester.profile.Place;
import pl0.tester.running.StudentCode;
import pl0.tester.running.Transcript;
import pl0.vm.machines.Row;

/**
 * Finds the code for {@link Samples#OUTPUT} among all that a compiler prints and writes. It is
 * known by the instructions that load the sample's numbers, each once and in their order.
 */
final class CodeProbe {
  private static final List<Integer> LITERALS = List.of(79, 58, 113, 97, 61);

  /** The line of {@code lit 0 113} in any layout. Labels such as "l:" may stand between fields. */
  private static final Pattern FIRST_LITERAL =
      Pattern.compile(
          """
          (?m)^ ([^\\d\\n]{0,20}?)                                   # what opens the line
          (?: (\\d++) ([^\\d\\n]{1,12}? (?:\\d++\\h+(?=[A-Za-z]))?) )?  # the address, and a second number
          ([A-Za-z]{2,}+|\\d++) (?![=:])                             # the name or number of `lit`
          ([^\\d\\n]{1,12}) 0 ([^\\d\\n]{1,12}) 113 [^\\d\\n]*? $
          """,
          Pattern.COMMENTS);

  private CodeProbe() {}

  /** Every way to read such code from the transcript, files before streams. */
  static List<CodeMarks> fitting(Transcript transcript, @Nullable String statedChannel) {
    List<CodeMarks> found = new ArrayList<>();
    for (String channel : statedChannel != null ? List.of(statedChannel) : filesFirst(transcript)) {
      CodeMarks whole = CodeMarks.at(Place.allOf(channel), !Place.allOf(channel).isFile());
      if (new StudentCode(whole, transcript).isBytecode()) {
        boolean isWide = StudentCode.hasWideHeader(transcript.bytes(channel));
        found.add(isWide ? whole.withWideHeader() : whole);
      } else {
        guesses(whole, transcript.text(channel)).stream()
            .filter(marks -> holdsLiterals(marks, transcript))
            .forEach(found::add);
      }
    }
    return found;
  }

  static List<String> filesFirst(Transcript transcript) {
    List<String> channels = new ArrayList<>(transcript.files().keySet());
    channels.addAll(List.of(Place.STDOUT, Place.STDERR));
    channels.removeIf(channel -> transcript.bytes(channel).length == 0);
    return channels;
  }

  private static Set<CodeMarks> guesses(CodeMarks whole, String text) {
    Set<CodeMarks> guesses = new LinkedHashSet<>(List.of(whole, CodeMarks.at(whole.place(), true)));
    for (MatchResult literal : FIRST_LITERAL.matcher(text).results().limit(4).toList()) {
      String row = rowLike(literal);
      for (Place place : placesOfListing(whole.place().channel(), text, literal.start(), row)) {
        guesses.add(CodeMarks.at(place, true));
        guesses.add(CodeMarks.at(place, true).withRow(row));
      }
    }
    return guesses;
  }

  /** The listings in a text, for a separate machine that wants one without what is around it. */
  static List<Place> listingsIn(String channel, String text) {
    return Pattern.compile("(?m)^[\\w\\h]*\\h113\\h*$")
        .matcher(text)
        .results()
        .limit(2)
        .flatMap(literal -> placesOfListing(channel, text, literal.start(), "^[\\w\\h]+$").stream())
        .toList();
  }

  /** The code may be listed twice, or be followed by a trace, so each listing is marked off. */
  private static List<Place> placesOfListing(String channel, String text, int inside, String row) {
    Pattern instruction = Pattern.compile(row);
    int start = inside;
    while (start > 0 && instruction.matcher(lineAt(text, start - 1)).find()) {
      start = text.lastIndexOf('\n', start - 2) + 1;
    }
    int end = inside;
    while (end < text.length() && instruction.matcher(lineAt(text, end)).find()) {
      end += lineAt(text, end).length() + 1;
    }
    return OutputProbe.placesAround(channel, text, start, Math.min(end, text.length()));
  }

  private static String lineAt(String text, int offset) {
    int end = text.indexOf('\n', offset);
    return text.substring(text.lastIndexOf('\n', offset - 1) + 1, end < 0 ? text.length() : end);
  }

  private static String rowLike(MatchResult literal) {
    String address = literal.group(2) == null ? "" : "(?<n>\\d++)" + gapLike(literal.group(3));
    return "^"
        + gapLike(literal.group(1))
        + address
        + "(?<op>\\w++)"
        + gapLike(literal.group(5))
        + "(?<l>-?\\d++)"
        + gapLike(literal.group(6))
        + "(?<a>-?\\d+)"
        + "\\D*$";
  }

  private static String gapLike(String gap) {
    return gap.isBlank() ? "\\h*" : "\\h*" + Regexes.likeText(gap) + "\\h*";
  }

  private static boolean holdsLiterals(CodeMarks marks, Transcript transcript) {
    try {
      List<Row> rows = new StudentCode(marks, transcript).rows();
      List<Row> loads = rows.stream().filter(row -> LITERALS.contains(row.argument())).toList();
      return loads.stream().map(Row::argument).toList().equals(LITERALS)
          && rows.size() >= 2 * LITERALS.size();
    } catch (UserError e) {
      return false;
    }
  }
}
