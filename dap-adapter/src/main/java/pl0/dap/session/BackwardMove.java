package pl0.dap.session;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Goes back to the last goal or breakpoint. It replays ever longer stretches of the past, nearest
 * first, and picks the last place of interest in each.
 */
final class BackwardMove implements Move {
  private static final int FIRST_STRETCH = 256;
  private static final int LONGEST_STRETCH = 500_000;

  private record PossibleStop(long step, boolean isGoal, List<ActiveBreakpoint.Hit> hits) {}

  private final DebugTarget target;
  private final BreakpointRunner runner;
  private final long origin;
  private final long earliest;

  /** Everything after this step has been searched. */
  private long searchedDownTo;

  private long stretch = FIRST_STRETCH;

  BackwardMove(DebugTarget target, BreakpointRunner runner, BitSet goals, long earliest) {
    this.target = target;
    this.runner = runner;
    this.origin = target.steps();
    this.earliest = Math.min(earliest, origin);
    searchedDownTo = origin;
    runner.setGoals(goals, Integer.MAX_VALUE);
  }

  @Override
  public @Nullable Stop advance() {
    long from = Math.max(0, searchedDownTo - stretch);
    List<PossibleStop> candidates = replay(from, searchedDownTo);
    for (int i = candidates.size() - 1; i >= 0 && candidates.get(i).step >= earliest; i--) {
      PossibleStop candidate = candidates.get(i);
      List<ActiveBreakpoint.Hit> stopping =
          candidate.hits.stream()
              .filter(hit -> hit.breakpoint().acceptsCount() && !hit.breakpoint().isLogpoint())
              .toList();
      if (candidate.step < origin && (candidate.isGoal || !stopping.isEmpty())) {
        target.seek(candidate.step);
        return stopping.isEmpty() ? Stop.because("step") : Stop.at(stopping);
      }
      for (ActiveBreakpoint.Hit hit :
          candidate.step > earliest ? candidate.hits : List.<ActiveBreakpoint.Hit>of()) {
        hit.breakpoint().hits = Math.max(0, hit.breakpoint().hits - 1);
      }
    }
    searchedDownTo = Math.max(from, earliest);
    stretch = target.seeksFromStart() ? stretch * 16 : Math.min(stretch * 4, LONGEST_STRETCH);
    if (from > earliest) {
      return null;
    }
    target.seek(earliest);
    return Stop.because("entry");
  }

  private List<PossibleStop> replay(long from, long to) {
    List<PossibleStop> candidates = new ArrayList<>();
    target.seek(from);
    while (target.steps() < to) {
      if (runner.next(to) && (runner.isAtGoal() || !runner.hits().isEmpty())) {
        candidates.add(
            new PossibleStop(target.steps(), runner.isAtGoal(), List.copyOf(runner.hits())));
      }
    }
    return candidates;
  }

  @Override
  public void interrupt() {
    target.seek(searchedDownTo);
  }
}
