package pl0.vm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Saved states of a run, within a fixed memory: dense around the present, and sparser further off.
 */
final class Checkpoints {
  record Checkpoint(MachineSnapshot machine, int inputPosition, long outputCount) {
    long steps() {
      return machine.registers().steps();
    }
  }

  private static final int MOST = 500;
  private static final long MOST_BYTES = 72L << 20;

  private final NavigableMap<Long, Checkpoint> bySteps = new TreeMap<>();
  private long bytes;

  /** The latest one at or before a step. */
  @Nullable Checkpoint upTo(long steps) {
    Map.Entry<Long, Checkpoint> entry = bySteps.floorEntry(steps);
    return entry == null ? null : entry.getValue();
  }

  void add(Checkpoint checkpoint) {
    bySteps.put(checkpoint.steps(), checkpoint);
    bytes += costOf(checkpoint);
    while (bySteps.size() > 2 && (bySteps.size() > MOST || bytes > MOST_BYTES)) {
      remove(leastUseful(checkpoint.steps()));
    }
  }

  /** Keeps the very first in any case, since every replay may need it. */
  void dropFrom(long steps) {
    while (bySteps.lastKey() >= Math.max(1, steps)) {
      remove(bySteps.lastEntry().getValue());
    }
  }

  private void remove(Checkpoint checkpoint) {
    bytes -= costOf(checkpoint);
    bySteps.remove(checkpoint.steps());
  }

  /** How much more memory there is in use with it than without it. */
  private long costOf(Checkpoint checkpoint) {
    Checkpoint before = upTo(checkpoint.steps() - 1);
    Map.Entry<Long, Checkpoint> after = bySteps.higherEntry(checkpoint.steps());
    MachineSnapshot earlier = before == null ? null : before.machine;
    long cost = checkpoint.machine.bytesBeyond(earlier);
    if (after != null) {
      MachineSnapshot later = after.getValue().machine;
      cost += later.bytesBeyond(checkpoint.machine) - later.bytesBeyond(earlier);
    }
    return cost;
  }

  /** The one to drop: close to its neighbours, and far from the current step. */
  private Checkpoint leastUseful(long present) {
    List<Checkpoint> all = new ArrayList<>(bySteps.values());
    // Beyond this distance they are spread evenly, so that a jump to any moment is short.
    long farOff = bySteps.lastKey() / 20 + 1;
    Checkpoint least = all.get(1);
    double leastLoss = Double.POSITIVE_INFINITY;
    for (int i = 1; i < all.size(); i++) {
      double gap = all.get(Math.min(i + 1, all.size() - 1)).steps() - all.get(i - 1).steps();
      double loss = gap / Math.min(Math.abs(present - all.get(i).steps()), farOff);
      if (loss < leastLoss) {
        least = all.get(i);
        leastLoss = loss;
      }
    }
    return least;
  }
}
