package pl0.compiler.settings;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The formatter's settings; null where a source says nothing. */
public record Style(@Nullable String indent, Style.@Nullable KeywordCase keywordCase) {
  public static final Style NONE = new Style(null, null);

  public enum KeywordCase {
    PRESERVE,
    LOWER,
    UPPER
  }

  /** This one, with the gaps filled from another. */
  public Style over(Style lower) {
    return new Style(
        indent != null ? indent : lower.indent,
        keywordCase != null ? keywordCase : lower.keywordCase);
  }

  /** The white space for a number of levels. */
  public String indentation(int levels) {
    return (indent != null ? indent : "  ").repeat(levels);
  }

  /** From the words that a user typed, either of which may be absent. */
  public static Style parse(@Nullable String indent, @Nullable String keywordCase)
      throws InvalidSetting {
    if (indent != null && !indent.matches("tab|[1-8]")) {
      throw InvalidSetting.unknown("indent", indent, List.of("1 to 8", "tab"));
    }
    List<String> cases = List.of("preserve", "lower", "upper");
    if (keywordCase != null && !cases.contains(keywordCase)) {
      throw InvalidSetting.unknown("keyword case", keywordCase, cases);
    }
    return new Style(
        indent == null ? null : indent.equals("tab") ? "\t" : " ".repeat(Integer.parseInt(indent)),
        keywordCase == null ? null : KeywordCase.valueOf(keywordCase.toUpperCase(Locale.ROOT)));
  }
}
