package pl0.tester.probing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.tester.profile.ErrorMarks;
import pl0.tester.running.Reaction;
import pl0.tester.running.Transcript;

/** Learns how a compiler says that a program is wrong, by giving it a right and a wrong one. */
record ErrorProbe(ProbeRunner runner) {
  /** Lines such as "No errors", "0 error(s)" and "errors: 0". */
  private static final Pattern DENIAL =
      Pattern.compile(
          "(?i)\\b(no|not?\\h\\w+|without|zero|0|keine?n?|ohne|sem|sin|žádn\\S+)\\h+(\\w+\\h+)?(err|fehler|chyb)"
              + "|(error|fehler)\\D{0,24}[\\h:=]0\\W*$|error.free|[无没][^错]{0,6}错|\\b0\\h*[个处]?错|错误\\D{0,6}0\\D*$");

  /** Many compilers never write "error", and only say what is wrong. */
  private static final String WEAKER_WORDS =
      "expect|missing|undeclared|undefined|illegal|invalid|unknown|must |cannot|can't|not allowed|not declared|not found|fail";

  private static final Pattern WORD = Pattern.compile("\\p{L}{2,}|[*^!?]{2,}");
  private static final int MOST_LINES = 2000;

  /** The lines that speak of an error, and do not deny it. */
  static List<String> doubtfulLines(Transcript transcript) {
    return ErrorMarks.USUAL.complaintsIn(transcript.compilerText()).stream()
        .filter(line -> !DENIAL.matcher(line).find())
        .limit(MOST_LINES)
        .toList();
  }

  /**
   * The wrong twin has the very tokens of {@code right}, in another order. So an echo of the source
   * or a table of tokens has the same words for both, and any other word is the compiler's own.
   * Null if the compiler treats the two alike, which shows that it has refused both.
   */
  @Nullable ErrorMarks learn(Trial right) {
    String text = right.subject().source().text();
    Transcript good = right.transcript();
    Transcript twisted = runner.observe(right.profile(), text.replace("+ 79", "79 +")).transcript();
    String end = Reaction.endOf(good.compiler());
    if (end.equals(Reaction.endOf(twisted.compiler())) && shapeOf(good).equals(shapeOf(twisted))) {
      return null;
    }
    Transcript undeclared =
        runner
            .observe(right.profile(), text.replace("x +", "z +").replace("X +", "Z +"))
            .transcript();
    String complaint = ErrorMarks.ERROR_WORDS;
    for (Transcript wrong : List.of(twisted, undeclared)) {
      complaint = covering(newLines(wrong, good), wordsOf(good.compilerText()), complaint);
    }
    return new ErrorMarks(end, complaint, harmlessLines(complaint, good));
  }

  /** Its words and numbers in no order, with all numbers alike, since positions differ. */
  private static List<String> shapeOf(Transcript transcript) {
    return Pattern.compile("\\p{L}+|\\d+")
        .matcher(transcript.compilerText())
        .results()
        .limit(MOST_LINES)
        .map(word -> word.group().replaceAll("\\d+", "0"))
        .sorted()
        .toList();
  }

  private static List<String> newLines(Transcript wrong, Transcript good) {
    Set<String> known = new HashSet<>(good.compilerText().lines().limit(MOST_LINES).toList());
    return wrong
        .compilerText()
        .lines()
        .limit(MOST_LINES)
        .filter(line -> !known.contains(line))
        .toList();
  }

  /** The regular expression, with more words if it finds none of the lines of an error message. */
  private static String covering(List<String> message, Set<String> usualWords, String complaint) {
    for (String regex : List.of(complaint, complaint + "|" + WEAKER_WORDS)) {
      if (message.stream().anyMatch(Pattern.compile(regex).asPredicate())) {
        return regex;
      }
    }
    return message.stream()
        .flatMap(line -> WORD.matcher(line).results().map(word -> word.group()))
        .filter(word -> !usualWords.contains(word.toLowerCase(Locale.ROOT)))
        .filter(word -> !word.matches("[A-Za-z]{2,4}"))
        .findFirst()
        .map(word -> complaint + "|" + Regexes.escaped(word))
        .orElse(complaint);
  }

  private static Set<String> wordsOf(String text) {
    Set<String> words = new HashSet<>();
    WORD.matcher(text.toLowerCase(Locale.ROOT)).results().forEach(word -> words.add(word.group()));
    return words;
  }

  /** A zero stays as it is, so that "0 errors" is harmless and "2 errors" is not. */
  static List<String> harmlessLines(String complaint, Transcript good) {
    List<String> harmless = new ArrayList<>();
    for (String line :
        new ErrorMarks("0", complaint, List.of()).complaintsIn(good.compilerText())) {
      List<String> parts = new ArrayList<>();
      for (String part : line.split("(?<![\\d.])0(?![\\d.]\\d|\\d)", -1)) {
        parts.add(Regexes.likeText(part));
      }
      String regex = "^\\h*" + String.join("\\h*0\\h*", parts) + "\\h*$";
      if (!harmless.contains(regex) && harmless.size() < 10) {
        harmless.add(regex);
      }
    }
    return harmless;
  }
}
