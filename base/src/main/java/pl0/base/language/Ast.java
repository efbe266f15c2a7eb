package pl0.base.language;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.UserText;
import pl0.base.text.Span;

/**
 * A node of the abstract syntax tree. The tools work on the lossless tree; this one is for people.
 *
 * @param text its name, operator or literal, as written
 */
public record Ast(String kind, @Nullable String text, Span span, List<Ast> children) {
  public static final String ERROR = "Error";
  public static final String MISSING = "Missing";
  private static final int LONGEST_LABEL = 40;

  /** Whether it stands for text that is surplus or missing. */
  public boolean isError() {
    return kind.equals(ERROR) || kind.equals(MISSING);
  }

  /** Its text for a drawing: short, and with no control character. */
  public String shortText() {
    String whole = UserText.printable(text != null ? text : "").replace('\t', ' ');
    return whole.codePointCount(0, whole.length()) <= LONGEST_LABEL
        ? whole
        : whole.substring(0, whole.offsetByCodePoints(0, LONGEST_LABEL)) + "...";
  }
}
