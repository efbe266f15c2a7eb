package pl0.tester.profile;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How to pick a program's printed values from among listings, traces and prompts.
 *
 * @param value a regular expression whose first group is one value
 * @param ignore a regular expression for text that is removed first, such as a prompt
 * @param stores whether each stored value is printed too, as Wirth's machine does
 * @param joined whether nothing stands between two values
 */
public record OutputMarks(
    Place place, String value, @Nullable String ignore, boolean stores, boolean joined) {
  /** A machine in Python 3 may print 3.5 or 4.0, and that must not pass for 3 or for two values. */
  public static final String NUMBER = "(-?\\d+(?:\\.\\d+)?)";

  public List<String> valuesIn(String channelText) {
    String text = place.within(channelText);
    if (ignore != null) {
      text = Pattern.compile(ignore, Pattern.MULTILINE).matcher(text).replaceAll("");
    }
    return Pattern.compile(value, Pattern.MULTILINE)
        .matcher(text)
        .results()
        .map(found -> String.valueOf(found.group(1)).replaceFirst("\\.0+$", ""))
        .map(number -> number.equals("-0") ? "0" : number)
        .toList();
  }

  public boolean areEqual(List<String> expected, List<String> actual) {
    return joined
        ? String.join("", expected).equals(String.join("", actual))
        : expected.equals(actual);
  }

  public OutputMarks ignoring(String regex) {
    return new OutputMarks(place, value, regex, stores, joined);
  }
}
