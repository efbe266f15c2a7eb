package pl0.tester.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where something stands among all that a compiler prints and writes.
 *
 * @param channel one of the constants below, or the path of a file, in which * matches anything
 * @param after a regular expression; only the text after its last match counts
 * @param before a regular expression for the text that ends the place
 */
public record Place(String channel, @Nullable String after, @Nullable String before) {
  public static final String STDOUT = "stdout";
  public static final String STDERR = "stderr";

  /** What a separate machine prints, on both of its streams. */
  public static final String VM = "vm";

  public static Place allOf(String channel) {
    return new Place(channel, null, null);
  }

  public boolean isFile() {
    return !List.of(STDOUT, STDERR, VM).contains(channel);
  }

  public boolean isWholeFile() {
    return isFile() && after == null && before == null;
  }

  /** This place's part of its channel's text. It is empty if the opening mark is missing. */
  public String within(String text) {
    List<Integer> starts = new ArrayList<>();
    if (after == null) {
      starts.add(0);
    } else {
      matcher(after, text).results().map(MatchResult::end).forEach(starts::add);
    }
    // The same ruler may open and close the place, so the last opening need not be the right one.
    for (int i = starts.size() - 1; i >= 0 && before != null; i--) {
      Matcher end = matcher(before, text);
      if (end.find(starts.get(i))) {
        return text.substring(starts.get(i), end.start());
      }
    }
    return starts.isEmpty() ? "" : text.substring(starts.get(starts.size() - 1));
  }

  private static Matcher matcher(String regex, String text) {
    return Pattern.compile(regex, Pattern.MULTILINE).matcher(text);
  }
}
