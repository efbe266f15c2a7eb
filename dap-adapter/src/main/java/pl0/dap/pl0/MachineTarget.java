package pl0.dap.pl0;

import java.util.BitSet;
import java.util.Locale;
import java.util.function.Supplier;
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
  /** The sentence on the instruction that ran when {@code stepsBefore} others had. */
  private record NotedStep(long stepsBefore, Supplier<Message> sentence) {}

  private final RecordedInput input;
  private final Timeline<M> timeline;
  private @Nullable NotedStep noted;

  MachineTarget(RecordedInput input, Timeline<M> timeline) {
    this.input = input;
    this.timeline = timeline;
  }

  /** For the read that is next. */
  abstract InputNeeded inputNeeded(@Nullable Message complaint);

  abstract Failed failed(String id, Fault fault);

  /** Looks at the instruction that is next. The result says what it did, once it has run. */
  abstract Supplier<Message> describeNextStep();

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
    NotedStep next = noteNextStep();
    translatingStops(timeline::step);
    noted = next;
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

  /** It halts one step early on the way, so that {@link #lastStep} needs no second replay. */
  @Override
  public void seek(long step) {
    noted = null;
    if (step > 0) {
      timeline.seek(step - 1);
      noted = noteNextStep();
    }
    timeline.seek(step);
  }

  private NotedStep noteNextStep() {
    return new NotedStep(steps(), describeNextStep());
  }

  /** A sentence on what the last instruction did. Null at the start. */
  @Nullable String lastStep() {
    if (noted == null || noted.stepsBefore != steps() - 1) {
      seek(steps());
    }
    return noted == null ? null : noted.sentence.get().toString();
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
