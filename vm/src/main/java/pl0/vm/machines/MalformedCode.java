package pl0.vm.machines;

import pl0.base.messages.UserError;

/** A line that is no instruction, or none of its machine. */
public final class MalformedCode extends UserError {
  private final int line;

  MalformedCode(int line, String key, Object... arguments) {
    super(key, arguments);
    this.line = line;
  }

  /** From 0. */
  public int line() {
    return line;
  }
}
