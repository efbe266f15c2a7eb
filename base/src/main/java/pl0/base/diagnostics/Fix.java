package pl0.base.diagnostics;

import java.util.ArrayList;
import java.util.List;
import pl0.base.messages.Message;
import pl0.base.text.TextEdit;

/** Edits that mend a problem. */
public record Fix(Message title, List<TextEdit> edits, Trust trust) {
  public enum Trust {
    /** It is the only plausible fix, so {@code --fix} may apply it without asking. */
    SAFE,
    /** Probably what was meant, so an editor prefers it. */
    LIKELY,
    /** It removes the error, but a different fix is just as likely to be right. */
    DOUBTFUL
  }

  public static Fix guess(Message title, TextEdit edit) {
    return new Fix(title, List.of(edit), Trust.LIKELY);
  }

  public static Fix certain(Message title, TextEdit edit) {
    return new Fix(title, List.of(edit), Trust.SAFE);
  }

  public static Fix of(Message title, TextEdit edit, boolean isSafe) {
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
