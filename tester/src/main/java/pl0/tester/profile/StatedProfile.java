package pl0.tester.profile;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl0.tester.spelling.Construct;
import pl0.tester.spelling.Spelling;

/**
 * The parts of a profile that the user has written down. What is null or missing is probed.
 *
 * @param templates a template, or none for a construct that the compiler lacks
 */
public record StatedProfile(
    @Nullable Start start,
    @Nullable VmStart vm,
    @Nullable ErrorMarks errors,
    @Nullable OutputMarks output,
    @Nullable CodeMarks code,
    Map<Construct, Optional<String>> templates,
    Spelling.@Nullable Letters letters,
    @Nullable Limits limits) {
  public static final StatedProfile NOTHING =
      new StatedProfile(null, null, null, null, null, Map.of(), null, null);

  /** Whether it says how to find a program's results. One way is enough, so no other is sought. */
  public boolean statesResults() {
    return output != null || code != null;
  }

  /** What of it applies to a parser. */
  public StatedProfile withoutResults() {
    return new StatedProfile(start, null, errors, null, null, templates, letters, limits);
  }

  /** A spelling, with the stated templates in place of its own. */
  public Spelling over(Spelling spelling) {
    Spelling result = letters == null ? spelling : spelling.with(letters);
    for (Map.Entry<Construct, Optional<String>> stated : templates.entrySet()) {
      result = result.with(stated.getKey(), stated.getValue().orElse(null));
    }
    return result;
  }
}
