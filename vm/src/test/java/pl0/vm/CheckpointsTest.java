package pl0.vm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** A jump replays from the checkpoint before it, so the gaps between them are its cost. */
class CheckpointsTest {
  private static final long INTERVAL = Checkpoints.intervalFor(10, 10);

  private static Checkpoints ofRun(long length) {
    Checkpoints checkpoints = new Checkpoints();
    for (long step = 0; step <= length; step += INTERVAL) {
      var registers = new MachineSnapshot.Registers(0, 1, 10, 0, step, List.of());
      checkpoints.add(
          new Checkpoints.Checkpoint(new MachineSnapshot(registers, new int[11], 11, null), 0, 0));
    }
    return checkpoints;
  }

  /** The last step before each checkpoint that was taken, where a replay is longest. */
  private static LongStream worstSteps(long from, long to) {
    return LongStream.iterate(from + INTERVAL - 1, step -> step < to, step -> step + INTERVAL);
  }

  private static long longestReplay(Checkpoints checkpoints, long from, long to) {
    return worstSteps(from, to)
        .map(step -> step - checkpoints.upTo(step).steps())
        .max()
        .orElseThrow();
  }

  @Test
  void aJumpInAHundredMillionStepsReplaysAtMostAThousandthOfThem() {
    assertThat(longestReplay(ofRun(100_000_000), 0, 100_000_000)).isLessThan(100_000);
  }

  @Test
  void theyComeMoreOftenWhereLittleOfALargeStackChanges() {
    int[] stack = new int[1_000_000];
    var registers = new MachineSnapshot.Registers(0, 1, stack.length - 1, 0, 0, List.of());
    var first = new MachineSnapshot(registers, stack, stack.length, null);
    stack[500_000] = 1;
    var second = new MachineSnapshot(registers, stack, stack.length, first);
    assertThat(Checkpoints.intervalFor(stack.length, first.copiedCells())).isEqualTo(1_500_000);
    assertThat(Checkpoints.intervalFor(stack.length, second.copiedCells())).isLessThan(800_000);
  }

  @Test
  void aLongRunKeepsFewOfThemSpreadEvenlyAndAllOfTheLatest() {
    long length = 5_000_000_000L;
    Checkpoints checkpoints = ofRun(length);
    assertThat(worstSteps(0, length).map(step -> checkpoints.upTo(step).steps()).distinct().count())
        .isLessThanOrEqualTo(2500);
    assertThat(longestReplay(checkpoints, 0, length)).isLessThan(length / 500);
    assertThat(longestReplay(checkpoints, length - 1_000_000, length)).isLessThan(INTERVAL);
  }
}
