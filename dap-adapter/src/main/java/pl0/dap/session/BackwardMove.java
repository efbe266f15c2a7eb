package pl0.dap.session;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.vm.Machine;
import pl0.vm.Timeline;

/**
 * Goes back to the last goal or breakpoint. It replays ever longer stretches of the past, nearest
 * first, and picks the last place of interest in each.
 */
final class BackwardMove implements Move {
  private static final int FIRST_STRETCH = 256;
  private static final int LONGEST_STRETCH = 500_000;

  private record Sighting(long step, boolean isGoal, List<ActiveBreakpoint.Hit> hits) {}

  private final Timeline timeline;
  private final Walker walker;
  private final long origin;
  private final long earliest;

  /** Everything after this step has been searched. */
  private long searchedDownTo;

  private long stretch = FIRST_STRETCH;

  BackwardMove(Timeline timeline, Walker walker, BitSet goals, long earliest) {
    this.timeline = timeline;
    this.walker = walker;
    this.origin = timeline.machine().steps();
    this.earliest = Math.min(earliest, origin);
    searchedDownTo = origin;
    walker.setGoals(goals);
  }

  @Override
  public @Nullable Stop advance() {
    long from = Math.max(0, searchedDownTo - stretch);
    List<Sighting> sightings = replay(from, searchedDownTo);
    for (int i = sightings.size() - 1; i >= 0 && sightings.get(i).step >= earliest; i--) {
      Sighting sighting = sightings.get(i);
      List<ActiveBreakpoint.Hit> stopping =
          sighting.hits.stream()
              .filter(hit -> hit.breakpoint().acceptsCount() && !hit.breakpoint().isLogpoint())
              .toList();
      if (sighting.step < origin && (sighting.isGoal || !stopping.isEmpty())) {
        timeline.seek(sighting.step);
        return stopping.isEmpty() ? Stop.because("step") : Stop.at(stopping);
      }
      for (ActiveBreakpoint.Hit hit :
          sighting.step > earliest ? sighting.hits : List.<ActiveBreakpoint.Hit>of()) {
        hit.breakpoint().hits = Math.max(0, hit.breakpoint().hits - 1);
      }
    }
    searchedDownTo = Math.max(from, earliest);
    stretch = Math.min(stretch * 4, LONGEST_STRETCH);
    if (from > earliest) {
      return null;
    }
    timeline.seek(earliest);
    return Stop.because("entry");
  }

  private List<Sighting> replay(long from, long to) {
    List<Sighting> sightings = new ArrayList<>();
    timeline.seek(from);
    Machine machine = timeline.machine();
    while (machine.steps() < to) {
      if (walker.next(to) && (walker.isAtGoal() || !walker.hits().isEmpty())) {
        sightings.add(new Sighting(machine.steps(), walker.isAtGoal(), List.copyOf(walker.hits())));
      }
    }
    return sightings;
  }

  @Override
  public void interrupt() {
    timeline.seek(searchedDownTo);
  }
}
