package pl0.dap.pl0;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.dap.session.Frame;
import pl0.dap.session.Value;
import pl0.vm.Fault;
import pl0.vm.Machine;
import pl0.vm.RecordedInput;
import pl0.vm.Timeline;

/** A run on the P-code machine. */
final class Pl0Target extends MachineTarget<Machine> {
  private final Pl0Debuggee program;

  Pl0Target(Pl0Debuggee program, RecordedInput input, Timeline<Machine> timeline) {
    super(input, timeline);
    this.program = program;
  }

  Pl0Debuggee program() {
    return program;
  }

  @Override
  InputNeeded inputNeeded(@Nullable Message complaint) {
    return new InputNeeded(
        program.executable.nameAt(address()),
        program.code().get(address()).readsInteger(),
        complaint);
  }

  @Override
  Failed failed(String id, Fault fault) {
    int at = innermost().address();
    return new Failed(
        id,
        program.executable.describe(fault, at),
        program.executable.spanOf(at).start(),
        fault.kind().status());
  }

  @Override
  Supplier<Message> describeNextStep() {
    LastStep step = LastStep.before(machine());
    return () -> step.describe(machine(), program.executable);
  }

  @Override
  public BitSet returnPoints(int maxDepth) {
    Machine machine = machine();
    int base = machine.b();
    for (int depth = machine.depth(); depth > maxDepth + 1 && machine.hasCaller(base); depth--) {
      base = machine.callerOf(base);
    }
    BitSet point = new BitSet();
    if (machine.hasCaller(base)) {
      point.set(machine.returnIndexOf(base));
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
  public @Nullable String watch(Value value) {
    return value.address() == null
        ? null
        : WatchedCell.of(value.label(), value.address(), machine(), program).id();
  }

  @Override
  public Object picture() {
    return StackPicture.of(machine(), program, lastStep());
  }
}
