package pl0.compiler.diagnostics;

import java.util.ArrayList;
import java.util.List;
import pl0.compiler.text.TextEdit;

/**
 * Edits that mend a problem.
 *
 * @param safe whether it may be applied unseen, because no other mending is plausible
 */
public record Fix(String title, List<TextEdit> edits, boolean safe) {
  public static Fix guess(String title, TextEdit edit) {
    return new Fix(title, List.of(edit), false);
  }

  public static Fix certain(String title, TextEdit edit) {
    return new Fix(title, List.of(edit), true);
  }

  Fix shifted(int distance) {
    List<TextEdit> moved = new ArrayList<>();
    for (TextEdit edit : edits) {
      moved.add(edit.shifted(distance));
    }
    return new Fix(title, List.copyOf(moved), safe);
  }
}
