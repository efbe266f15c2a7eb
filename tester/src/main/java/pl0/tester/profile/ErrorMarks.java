package pl0.tester.profile;

import java.util.List;
import java.util.regex.Pattern;

/**
 * How a compiler says that a program is wrong. Many end with status 0 either way.
 *
 * @param usualEnd how it ends after a correct program: an exit status, or one of the two constants
 * @param complaint a regular expression that finds the lines of an error message
 * @param harmless regular expressions for lines that only look like one, such as "0 errors"
 */
public record ErrorMarks(String usualEnd, String complaint, List<String> harmless) {
  /** It does its work and then crashes, most often on reading past the end of stdin. */
  public static final String CRASH = "crash";

  /** It does its work and then asks for the next program, for ever. */
  public static final String ENDLESS = "endless";

  /** The word for an error, in the languages of the courses that we know. */
  public static final String ERROR_WORDS =
      "(?iu)error|\\berr\\b|\\berro\\b|erreur|exception|fehler|chyba|ошибк|lỗi|错误|出错|錯誤|エラー";

  public static final ErrorMarks USUAL = new ErrorMarks("0", ERROR_WORDS, List.of());

  /** The lines of a text that complain about the program. */
  public List<String> complaintsIn(String text) {
    Pattern complains = Pattern.compile(complaint);
    List<Pattern> exceptions = harmless.stream().map(Pattern::compile).toList();
    return text.lines()
        .filter(line -> complains.matcher(line).find())
        .filter(line -> exceptions.stream().noneMatch(each -> each.matcher(line).find()))
        .toList();
  }

  public ErrorMarks endingWith(String end) {
    return new ErrorMarks(end, complaint, harmless);
  }
}
