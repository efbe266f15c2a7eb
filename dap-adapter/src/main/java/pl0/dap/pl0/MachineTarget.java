package pl0.dap.pl0;

import java.util.BitSet;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.dap.session.DebugTarget;
import pl0.vm.Fault;
import pl0.vm.RecordedInput;
import pl0.vm.Replayable;
import pl0.vm.Timeline;

/**
 * A run on a machine that a {@link Timeline} can take back: the P-code machine, or that of {@code
 * .cl0}.
 */
abstract class MachineTarget<M extends Replayable> implements DebugTarget {
  private final RecordedInput input;
  private final Timeline<M> timeline;

  MachineTarget(RecordedInput input, Timeline<M> timeline) {
    this.input = input;
    this.timeline = timeline;
  }

  /** For the read that is next. */
  abstract InputNeeded inputNeeded(@Nullable Message complaint);

  abstract Failed failed(String id, Fault fault);

  Timeline<M> timeline() {
    return timeline;
  }

  M machine() {
    return timeline.machine();
  }

  @Override
  public long steps() {
    return machine().steps();
  }

  @Override
  public long furthest() {
    return timeline.furthest();
  }

  @Override
  public int address() {
    return machine().p();
  }

  @Override
  public int depth() {
    return machine().depth();
  }

  @Override
  public @Nullable Integer exitStatus() {
    return machine().isFinished() ? machine().exitStatus() : null;
  }

  @Override
  public void setTraps(BitSet breakpoints, BitSet goals, int maxDepth) {
    BitSet addresses = (BitSet) goals.clone();
    addresses.or(breakpoints);
    machine().setTraps(addresses);
  }

  @Override
  public boolean isAtTrap() {
    return machine().isAtTrap();
  }

  @Override
  public void step() {
    translatingStops(timeline::step);
  }

  @Override
  public void runToTrap(long limit) {
    translatingStops(() -> timeline.runToTrap(limit));
  }

  private void translatingStops(Runnable run) {
    try {
      run.run();
    } catch (RecordedInput.Needed needed) {
      throw inputNeeded(needed.complaint());
    } catch (Fault fault) {
      throw failed(fault.kind().name().toLowerCase(Locale.ROOT).replace('_', ' '), fault);
    }
  }

  @Override
  public Progress progress() {
    Timeline.Extent extent = timeline.lookAhead();
    return new Progress(steps(), extent.lastStep(), extent.isWhole());
  }

  /** Looks at the machine as it was one step ago. Null at the start. */
  <T> @Nullable T oneStepAgo(Function<M, T> look) {
    long now = steps();
    if (now == 0) {
      return null;
    }
    timeline.seek(now - 1);
    T seen = look.apply(machine());
    timeline.seek(now);
    return seen;
  }

  @Override
  public void seek(long step) {
    timeline.seek(step);
  }

  @Override
  public void provideInput(@Nullable String line) {
    if (line == null) {
      input.end();
    } else {
      input.addLine(line);
    }
  }
}
