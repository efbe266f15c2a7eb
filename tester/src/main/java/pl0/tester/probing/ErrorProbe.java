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

  /** The lines that sound like an error, and do not deny it. */
  static List<String> doubtfulLines(Transcript transcript) {
    ErrorMarks anyWord =
        new ErrorMarks("0", ErrorMarks.ERROR_WORDS + "|" + WEAKER_WORDS, List.of());
    return anyWord.complaintsIn(transcript.compilerText()).stream()
        .distinct()
        .filter(line -> !DENIAL.matcher(line).find())
        .limit(MOST_LINES)
        .toList();
  }

  /**
   * A wrong twin has the very tokens of {@code right}, but for their order or one name. So an echo
   * of the source or a table of tokens looks the same, and any other word is the compiler's own.
   * Null if the compiler treats all alike, which mostly means that it has refused all.
   */
  @Nullable ErrorMarks learn(Trial right) {
    String text = right.subject().source().text();
    Transcript good = right.transcript();
    List<Transcript> twins =
        twinsOf(text).stream()
            .map(twin -> runner.observe(right.profile(), twin).transcript())
            .toList();
    if (twins.stream().allMatch(twin -> shapeOf(good).equals(shapeOf(twin)))) {
      return null;
    }
    String complaint = ErrorMarks.ERROR_WORDS;
    for (Transcript wrong : twins) {
      // Where the status tells already, a guessed word could only do harm.
      boolean statusTells = good.compiler().status() == 0 && wrong.compiler().status() != 0;
      if (!statusTells) {
        complaint = covering(newLines(wrong, good), wordsOf(good.compilerText()), complaint);
      }
    }
    return marksFor(complaint, good);
  }

  /** The marks under which a run on a correct program is taken for what it is. */
  static ErrorMarks marksFor(String complaint, Transcript good) {
    return new ErrorMarks(
        Reaction.endOf(good.compiler()), complaint, harmlessLines(complaint, good));
  }

  /**
   * Two wrong versions of {@link Samples#SMALLEST}, since a compiler may overlook either mistake.
   */
  static List<String> twinsOf(String text) {
    return List.of(
        text.replaceFirst("(?i)(y) (:=) (x)", "$1 $3 $2"),
        text.replace("x +", "z +").replace("X +", "Z +"));
  }

  /** How it ended, and its words in no order. Numbers are all alike, and so are variables. */
  private static String shapeOf(Transcript transcript) {
    return Reaction.endOf(transcript.compiler())
        + Pattern.compile("\\p{L}+|\\d+")
            .matcher(transcript.compilerText())
            .results()
            .limit(MOST_LINES)
            .map(word -> word.group().replaceAll("\\d+|^\\p{Alpha}$", "0"))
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
  private static List<String> harmlessLines(String complaint, Transcript good) {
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
