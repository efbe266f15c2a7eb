package pl0.base.settings;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;

/** The formatter's settings; null where a source says nothing. */
public record FormatStyle(@Nullable String indent, FormatStyle.@Nullable KeywordCase keywordCase) {
  public static final FormatStyle NONE = new FormatStyle(null, null);

  public enum KeywordCase {
    PRESERVE,
    LOWER,
    UPPER
  }

  /** This one, with the gaps filled from another. */
  public FormatStyle over(FormatStyle lower) {
    return new FormatStyle(
        indent != null ? indent : lower.indent,
        keywordCase != null ? keywordCase : lower.keywordCase);
  }

  /** The white space for a number of levels. */
  public String indentation(int levels) {
    return (indent != null ? indent : "  ").repeat(levels);
  }

  /** From the words that a user typed, either of which may be absent. */
  public static FormatStyle parse(@Nullable String indent, @Nullable String keywordCase) {
    if (indent != null && !indent.matches("tab|[1-8]")) {
      throw Vocabulary.unknown(
          Message.of("base.noun.indent"), indent, Message.of("base.setting.indents"));
    }
    if (keywordCase != null) {
      Vocabulary.check("keyword-case", keywordCase, List.of("preserve", "lower", "upper"));
    }
    return new FormatStyle(
        indent == null ? null : indent.equals("tab") ? "\t" : " ".repeat(Integer.parseInt(indent)),
        keywordCase == null ? null : KeywordCase.valueOf(keywordCase.toUpperCase(Locale.ROOT)));
  }
}
