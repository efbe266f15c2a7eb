package pl0.dap.session;

import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;

/**
 * When a breakpoint fires, before its condition and its hit count are considered. A plain one fires
 * on arriving at any of its addresses.
 */
public class Trigger {
  /** The addresses that need a trap. */
  protected final int[] addresses;

  /** One of the protocol's words for why a program has stopped. */
  final String reason;

  public Trigger(int[] addresses, String reason) {
    this.addresses = addresses;
    this.reason = reason;
  }

  /** The address at which the user sees it, and whose names its condition may use. */
  public int shownAddress() {
    return addresses.length > 0 ? addresses[0] : 0;
  }

  /** The frame in which its condition is computed. */
  protected Frame frame(DebugTarget target) {
    return target.innermost();
  }

  protected boolean firesOnArrival(DebugTarget target) {
    return true;
  }

  protected void beforeStep(DebugTarget target) {}

  protected boolean firesAfterStep(DebugTarget target) {
    return false;
  }

  /** Details for the user, just after it fired. */
  protected @Nullable Message describe(DebugTarget target) {
    return null;
  }
}
