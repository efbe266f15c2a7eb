package pl0.vm;

/**
 * How to run a program.
 *
 * @param isCompilersCode whether our own compiler made it, so that its addresses can be trusted
 * @param keepsVariables whether main's variables are wanted afterwards
 */
public record RunOptions(
    boolean traceStores,
    long maxSteps,
    boolean isCompilersCode,
    boolean keepsVariables,
    MachineRules rules) {
  /** On our machine. */
  public RunOptions(
      boolean traceStores, long maxSteps, boolean isCompilersCode, boolean keepsVariables) {
    this(traceStores, maxSteps, isCompilersCode, keepsVariables, MachineRules.OURS);
  }

  public static final long NO_LIMIT = Long.MAX_VALUE;

  public boolean countsSteps() {
    return maxSteps != NO_LIMIT;
  }
}
