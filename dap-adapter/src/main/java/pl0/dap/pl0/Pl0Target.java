package pl0.dap.pl0;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pl0.dap.session.DebugTarget;
import pl0.dap.session.Frame;
import pl0.dap.session.Value;
import pl0.vm.Fault;
import pl0.vm.Machine;
import pl0.vm.Operation;
import pl0.vm.RecordedInput;
import pl0.vm.Timeline;

/** A run on the P-code machine. */
record Pl0Target(Pl0Debuggee program, RecordedInput input, Timeline timeline)
    implements DebugTarget {
  Machine machine() {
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
      boolean wantsNumber = program.code().get(address()).operation() == Operation.READ;
      throw new InputNeeded(program.executable.nameAt(address()), wantsNumber, needed.complaint());
    } catch (Fault fault) {
      String id = fault.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
      int at = innermost().address();
      int offset = program.executable.spanOf(at).start();
      throw new Failed(id, program.executable.describe(fault, at), offset, fault.kind().status());
    }
  }

  @Override
  public void seek(long step) {
    timeline.seek(step);
  }

  @Override
  public BitSet returnPoints(int maxDepth) {
    Machine machine = machine();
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

  /** Takes time only for the frames that are asked for, however deep the stack is. */
  @Override
  public List<Frame> frames(int skipped, int count) {
    List<Frame> frames = new ArrayList<>();
    Activation frame = Activation.innermost(machine(), program);
    for (int index = 0;
        frame != null && frames.size() < count;
        index++, frame = frame.caller(machine())) {
      if (index >= skipped) {
        frames.add(new Inspector(this, frame));
      }
    }
    return frames;
  }

  @Override
  public void provideInput(@Nullable String line) {
    if (line == null) {
      input.end();
    } else {
      input.addLine(line);
    }
  }

  @Override
  public @Nullable String watch(Value value) {
    return value.address() == null
        ? null
        : WatchedCell.of(value.label(), value.address(), machine(), program).id();
  }

  @Override
  public Object picture() {
    return StackPicture.of(machine(), program);
  }
}
