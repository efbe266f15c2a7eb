package pl0.dap.pl0;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.dap.session.Frame;
import pl0.vm.Fault;
import pl0.vm.RecordedInput;
import pl0.vm.Timeline;
import pl0.vm.cl0.Cl0Machine;
import pl0.vm.cl0.Cl0Opcode;

/** A run of HTW bytecode. */
final class Cl0Target extends MachineTarget<Cl0Machine> {
  private static final int INNERMOST_FRAMES = 6;
  private static final int MOST_CELLS_DRAWN = 40;

  final Cl0Debuggee program;

  Cl0Target(Cl0Debuggee program, RecordedInput input, Timeline<Cl0Machine> timeline) {
    super(input, timeline);
    this.program = program;
  }

  @Override
  InputNeeded inputNeeded(@Nullable Message complaint) {
    return new InputNeeded(null, true, complaint);
  }

  @Override
  Failed failed(String id, Fault fault) {
    return new Failed(
        id, fault.reason(), program.statementAt(address()).start(), fault.kind().status());
  }

  @Override
  Supplier<Message> describeNextStep() {
    Cl0Opcode opcode = machine().next().opcode();
    return () ->
        Message.of("dap.did", opcode.listedName(), Message.of("dap.did.other", opcode.meaning()));
  }

  @Override
  public BitSet returnPoints(int maxDepth) {
    BitSet point = new BitSet();
    if (maxDepth >= 0) {
      point.set(
          machine()
              .cell(machine().baseOf(Math.min(depth(), maxDepth + 1)) + Cl0Machine.RETURN_INDEX));
    }
    return point;
  }

  @Override
  public List<Frame> frames(int skipped, int count) {
    return IntStream.iterate(depth() - skipped, number -> number >= 0, number -> number - 1)
        .limit(count)
        .<Frame>mapToObj(number -> new Cl0Frame(this, number))
        .toList();
  }

  /** Of a deep stack, the innermost frames and main's. */
  @Override
  public Object picture() {
    List<StackPicture.FrameBox> boxes = new ArrayList<>();
    int lowestInner = Math.max(1, depth() - INNERMOST_FRAMES + 1);
    for (int number = depth(); number >= lowestInner; number--) {
      boxes.add(box(number, 0));
    }
    boxes.add(box(0, lowestInner - 1));
    return new StackPicture(
        (int) program.shownAddress(address()),
        machine().baseOf(depth()),
        machine().t(),
        machine().next().toString().replaceFirst("\\w+: \\w+ ", "").replaceAll(" +", " "),
        boxes,
        lastStep());
  }

  private StackPicture.FrameBox box(int number, int omittedBefore) {
    Cl0Frame frame = new Cl0Frame(this, number);
    List<StackPicture.CellBox> cells =
        frame
            .cells()
            .filter(cell -> cell < frame.base() + MOST_CELLS_DRAWN || cell >= frame.firstOperand())
            .mapToObj(
                cell ->
                    new StackPicture.CellBox(
                        cell,
                        frame.roleOf(cell),
                        frame.nameOf(cell).toString(),
                        frame.textOf(cell)))
            .toList();
    return new StackPicture.FrameBox(frame.name(), frame.base(), omittedBefore, cells);
  }
}
