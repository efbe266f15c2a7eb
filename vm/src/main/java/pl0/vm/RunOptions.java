package pl0.vm;

import org.jspecify.annotations.Nullable;
import pl0.base.running.Console;

/**
 * How to run a program.
 *
 * @param isCompilersCode whether our own compiler made it, so that its addresses can be trusted
 * @param keepsVariables whether main's variables are wanted afterwards
 * @param console it is checked in with, after each {@link #STEPS_PER_CHECK} steps or so
 */
public record RunOptions(
    boolean traceStores,
    long maxSteps,
    boolean isCompilersCode,
    boolean keepsVariables,
    MachineRules rules,
    @Nullable Console console) {
  public static final long STEPS_PER_CHECK = 1 << 22;

  /** On our machine. */
  public RunOptions(
      boolean traceStores, long maxSteps, boolean isCompilersCode, boolean keepsVariables) {
    this(traceStores, maxSteps, isCompilersCode, keepsVariables, MachineRules.OURS, null);
  }

  public void checkIn() {
    if (console != null) {
      console.checkIn();
    }
  }

  public static final long NO_LIMIT = Long.MAX_VALUE;

  public boolean countsSteps() {
    return maxSteps != NO_LIMIT;
  }
}
