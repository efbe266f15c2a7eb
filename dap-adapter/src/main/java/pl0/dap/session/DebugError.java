package pl0.dap.session;

import org.jspecify.annotations.Nullable;

/** A request that cannot be carried out. The message is for the user. */
public class DebugError extends RuntimeException {
  public DebugError(@Nullable String message) {
    super(message, null, false, false);
  }
}
