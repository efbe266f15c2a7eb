package pl0.base.settings;

import java.util.Collection;
import java.util.List;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;

/** The names that the languages allow in settings. */
public interface Vocabulary {
  /** The values of a kind: "dialect", "limits", "machine", "feature" or "lint". */
  List<String> valuesOf(String kind);

  /** Throws a {@link UserError} if a machine that is described in JSON is wrong. */
  default void checkMachine(String definition) {}

  static void check(String kind, String value, Collection<String> valid) {
    if (!valid.contains(value)) {
      throw unknown(Message.of("base.noun." + kind), value, String.join(", ", valid));
    }
  }

  static UserError unknown(Message kind, String value, Object valid) {
    return new UserError("base.setting.unknown", kind, UserText.quote(value), valid);
  }
}
