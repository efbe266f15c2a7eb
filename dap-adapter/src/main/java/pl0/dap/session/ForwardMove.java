package pl0.dap.session;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs to a breakpoint, or to the first goal that is no deeper in calls than a given depth. */
final class ForwardMove implements Move {
  private static final int PIECE_STEPS = 50_000;

  private final DebugTarget target;
  private final BreakpointRunner runner;
  private final BitSet goals;
  private final int maxDepth;
  private final String reason;
  private final Consumer<String> log;
  private boolean isInDeeperCall;

  /** Up to this step, logpoints have printed. */
  private long logged;

  ForwardMove(
      DebugTarget target,
      BreakpointRunner runner,
      BitSet goals,
      int maxDepth,
      String reason,
      Consumer<String> log) {
    this.target = target;
    this.runner = runner;
    this.goals = goals;
    this.maxDepth = maxDepth;
    this.reason = reason;
    this.log = log;
    logged = target.furthest();
    runner.setGoals(goals, maxDepth);
  }

  /** Checks the first instruction, which the run starts at and so never arrives at. */
  @Nullable Stop begin() {
    logged = -1;
    return runner.noteArrival() ? arrive() : null;
  }

  @Override
  public @Nullable Stop advance() {
    long limit = target.steps() + PIECE_STEPS;
    Stop stop = null;
    while (stop == null && target.steps() < limit && target.exitStatus() == null) {
      stop = runner.next(limit) ? arrive() : null;
    }
    return stop;
  }

  private @Nullable Stop arrive() {
    List<ActiveBreakpoint.Hit> stopping = new ArrayList<>(0);
    for (ActiveBreakpoint.Hit hit : runner.hits()) {
      ActiveBreakpoint breakpoint = hit.breakpoint();
      breakpoint.hits++;
      if (breakpoint.acceptsCount() && !breakpoint.isLogpoint()) {
        stopping.add(hit);
      } else if (breakpoint.acceptsCount() && target.steps() > logged) {
        log.accept(breakpoint.logLine(target));
      }
    }
    if (!stopping.isEmpty()) {
      return Stop.at(stopping);
    }
    boolean isDeeper = target.depth() > maxDepth;
    if (isDeeper != isInDeeperCall) {
      // Inside a call, only its return is of interest, and the call runs at full speed.
      runner.setGoals(isDeeper ? target.returnPoints(maxDepth) : goals, maxDepth);
      isInDeeperCall = isDeeper;
    }
    return !isDeeper && runner.isAtGoal() ? Stop.because(reason) : null;
  }
}
