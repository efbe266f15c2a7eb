package pl0.compiler.diagnostics;

import java.util.ArrayList;
import java.util.List;
import pl0.compiler.text.TextEdit;

/** Edits that mend a problem. */
public record Fix(String title, List<TextEdit> edits, Trust trust) {
  public enum Trust {
    /** No other mending is plausible, so it may be applied unseen. */
    SAFE,
    /** Probably what was meant, so an editor prefers it. */
    LIKELY,
    /** It ends the error, but another mending with another result is as likely. */
    DOUBTFUL
  }

  public static Fix guess(String title, TextEdit edit) {
    return new Fix(title, List.of(edit), Trust.LIKELY);
  }

  public static Fix certain(String title, TextEdit edit) {
    return new Fix(title, List.of(edit), Trust.SAFE);
  }

  public static Fix of(String title, TextEdit edit, boolean isSafe) {
    return isSafe ? certain(title, edit) : guess(title, edit);
  }

  public boolean isSafe() {
    return trust == Trust.SAFE;
  }

  public Fix with(Trust newTrust) {
    return new Fix(title, edits, newTrust);
  }

  Fix shifted(int distance) {
    List<TextEdit> moved = new ArrayList<>();
    for (TextEdit edit : edits) {
      moved.add(edit.shifted(distance));
    }
    return new Fix(title, List.copyOf(moved), trust);
  }
}
