package pl0.vm;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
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

  private static final int MOST = 2500;
  private static final int SHORTEST_INTERVAL = 50_000;

  /**
   * A quarter of the heap, within two bounds. The lower has room for one full stack, and the upper
   * for all the checkpoints of 100 million instructions on a million cells.
   */
  private static final long MOST_BYTES =
      Math.max(72L << 20, Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 4));

  private final NavigableMap<Long, Checkpoint> bySteps = new TreeMap<>();
  private long bytes;

  /**
   * The steps from one checkpoint to the next. A checkpoint compares all cells, and copies the
   * changed ones, which is dearer. A longer interval saves that work, but makes each jump dearer;
   * the square root shares the cost between them.
   */
  static long intervalFor(int cells, int changedCells) {
    return Math.max(SHORTEST_INTERVAL, (long) (750 * Math.sqrt(cells + 3.0 * changedCells)));
  }

  /** The latest one at or before a step. */
  @Nullable Checkpoint upTo(long steps) {
    Map.Entry<Long, Checkpoint> entry = bySteps.floorEntry(steps);
    return entry == null ? null : entry.getValue();
  }

  void add(Checkpoint checkpoint) {
    bySteps.put(checkpoint.steps(), checkpoint);
    bytes += costOf(checkpoint);
    while (bySteps.size() > 2 && (bySteps.size() > MOST || bytes > MOST_BYTES)) {
      thinOut(checkpoint.steps());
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

  /** Drops the least useful tenth. Choosing takes a look at all of them, so it is done seldom. */
  private void thinOut(long present) {
    List<Checkpoint> all = new ArrayList<>(bySteps.values());
    double[] losses = lossesOf(all, present);
    List<Integer> leastUsefulFirst =
        IntStream.range(1, all.size())
            .boxed()
            .sorted(Comparator.comparingDouble(index -> losses[index]))
            .toList();
    BitSet dropped = new BitSet();
    for (int index : leastUsefulFirst) {
      // A loss was worked out with both neighbours in place.
      if (!dropped.get(index - 1) && !dropped.get(index + 1)) {
        dropped.set(index);
        remove(all.get(index));
      }
      if (bySteps.size() < all.size() - all.size() / 10) {
        return;
      }
    }
  }

  /** Little is lost with one that is close to its neighbours, and far from the current step. */
  private double[] lossesOf(List<Checkpoint> all, long present) {
    // Beyond this distance they are spread evenly, so that a jump to any moment is short.
    long farOff = bySteps.lastKey() / 20 + 1;
    double[] losses = new double[all.size()];
    for (int i = 1; i < all.size(); i++) {
      double gap = all.get(Math.min(i + 1, all.size() - 1)).steps() - all.get(i - 1).steps();
      losses[i] = gap / Math.min(Math.abs(present - all.get(i).steps()), farOff);
    }
    return losses;
  }
}
