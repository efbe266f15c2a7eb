package pl0.dap.session;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl0.vm.Machine;
import pl0.vm.Timeline;

/** Runs to a breakpoint, or to the first goal that is no deeper in calls than a given depth. */
final class ForwardMove implements Move {
  private static final int PIECE_STEPS = 50_000;

  private final Machine machine;
  private final Walker walker;
  private final BitSet goals;
  private final int maxDepth;
  private final String reason;
  private final Consumer<String> log;
  private boolean isInDeeperCall;

  /** Up to this step, logpoints have printed. */
  private long logged;

  ForwardMove(
      Timeline timeline,
      Walker walker,
      BitSet goals,
      int maxDepth,
      String reason,
      Consumer<String> log) {
    this.machine = timeline.machine();
    this.walker = walker;
    this.goals = goals;
    this.maxDepth = maxDepth;
    this.reason = reason;
    this.log = log;
    logged = timeline.furthest();
    walker.setGoals(goals);
  }

  /** For the very start, which no step arrives at. */
  @Nullable Stop begin() {
    logged = -1;
    return walker.noteArrival() ? arrive() : null;
  }

  @Override
  public @Nullable Stop advance() {
    long limit = machine.steps() + PIECE_STEPS;
    Stop stop = null;
    while (stop == null && machine.steps() < limit && !machine.isFinished()) {
      stop = walker.next(limit) ? arrive() : null;
    }
    return stop;
  }

  private @Nullable Stop arrive() {
    List<ActiveBreakpoint.Hit> stopping = new ArrayList<>(0);
    for (ActiveBreakpoint.Hit hit : walker.hits()) {
      ActiveBreakpoint breakpoint = hit.breakpoint();
      breakpoint.hits++;
      if (breakpoint.acceptsCount() && !breakpoint.isLogpoint()) {
        stopping.add(hit);
      } else if (breakpoint.acceptsCount() && machine.steps() > logged) {
        log.accept(breakpoint.logLine(machine));
      }
    }
    if (!stopping.isEmpty()) {
      return Stop.at(stopping);
    }
    boolean isDeeper = machine.depth() > maxDepth;
    if (isDeeper != isInDeeperCall) {
      // Inside a call, only its return is of interest, and the call runs at full speed.
      walker.setGoals(isDeeper ? returnPoint() : goals);
      isInDeeperCall = isDeeper;
    }
    return !isDeeper && walker.isAtGoal() ? Stop.because(reason) : null;
  }

  private BitSet returnPoint() {
    int base = machine.b();
    for (int depth = machine.depth(); depth > maxDepth + 1 && machine.hasCaller(base); depth--) {
      base = machine.cell(base + Machine.DYNAMIC_LINK);
    }
    BitSet point = new BitSet();
    if (machine.hasCaller(base)) {
      point.set(machine.cell(base + Machine.RETURN_ADDRESS));
    }
    return point;
  }
}
