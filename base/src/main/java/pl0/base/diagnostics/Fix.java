package pl0.base.diagnostics;

import java.util.ArrayList;
import java.util.List;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.text.Span;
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

  public static Fix inserting(String text, TextEdit edit) {
    return guess(Message.of("base.fix.insert", UserText.quote(text)), edit);
  }

  public static Fix removing(String text, Span span) {
    return guess(Message.of("base.fix.remove", UserText.quote(text)), new TextEdit(span, ""));
  }

  public static Fix replacing(String old, String text, Span span) {
    return guess(
        Message.of("base.fix.replace", UserText.quote(old), UserText.quote(text)),
        new TextEdit(span, text));
  }

  public static Fix of(Message title, TextEdit edit, boolean isSafe) {
    return new Fix(title, List.of(edit), isSafe ? Trust.SAFE : Trust.LIKELY);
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
