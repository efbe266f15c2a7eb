package pl0.compiler.settings;

import java.util.Collection;
import pl0.compiler.diagnostics.Messages;

/** A setting that is not understood. The message lists what would be. */
public final class InvalidSetting extends Exception {
  private final String description;

  InvalidSetting(String description) {
    super(description);
    this.description = description;
  }

  static InvalidSetting unknown(String what, String value, Collection<String> valid) {
    return new InvalidSetting(
        Messages.get("setting.unknown", what, Messages.quote(value), String.join(", ", valid)));
  }

  public String description() {
    return description;
  }
}
