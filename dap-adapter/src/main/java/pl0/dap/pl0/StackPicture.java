package pl0.dap.pl0;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.compiler.names.Symbol;
import pl0.vm.Machine;

/**
 * The machine as a view draws it. Of a deep stack it has the innermost frames, the frames that the
 * innermost one reaches through static links, and main's.
 *
 * @param lastStep a sentence on what the last instruction did; null before the first
 */
record StackPicture(
    int p, int b, int t, String instruction, List<FrameBox> frames, @Nullable String lastStep) {
  /**
   * {@code omittedBefore} counts the frames left out between this one and the previous, deeper one.
   */
  record FrameBox(String name, int base, int omittedBefore, List<CellBox> cells) {}

  /** {@code role} is the same in every language, and {@code label} says it in the user's. */
  record CellBox(int address, String role, String label, @Nullable String name, String value) {
    CellBox(int address, FrameLayout.Role role, @Nullable String name, String value) {
      this(address, role.id(), role.label().toString(), name, value);
    }
  }

  private static final int INNERMOST_FRAMES = 6;
  private static final int MOST_FRAMES = 16;
  private static final int MOST_ELEMENTS = 8;

  static StackPicture of(Machine machine, Pl0Debuggee program, @Nullable String lastStep) {
    List<FrameBox> boxes = new ArrayList<>();
    Activation innermost = Activation.innermost(machine, program);
    int enclosing = innermost.base();
    int omitted = 0;
    int ceiling = Integer.MAX_VALUE;
    Activation frame = innermost;
    while (frame != null && boxes.size() <= MOST_FRAMES) {
      String name = frame.name(machine, program).toString();
      boxes.add(new FrameBox(name, frame.base(), omitted, cells(frame, ceiling, machine, program)));
      if (frame.base() <= enclosing) {
        enclosing = frame.outerBase(machine, 1);
      }
      if (boxes.size() >= INNERMOST_FRAMES) {
        int wanted = boxes.size() < MOST_FRAMES ? enclosing : Machine.MAIN_BASE;
        Activation.Skip skip = frame.skipCallersAbove(Math.max(wanted, Machine.MAIN_BASE), machine);
        omitted = skip.count();
        frame = skip.last();
      }
      ceiling = frame.lowestCell(program);
      frame = frame.caller(machine);
    }
    String next = program.executable.textAt(innermost.address());
    return new StackPicture(
        Register.P.valueIn(machine), machine.b(), machine.t(), next, boxes, lastStep);
  }

  /** Cells from {@code ceiling} up are the callee's arguments, and are drawn in its frame. */
  private static List<CellBox> cells(
      Activation frame, int ceiling, Machine machine, Pl0Debuggee program) {
    List<CellBox> boxes = new ArrayList<>();
    for (FrameLayout.Cell cell : FrameLayout.of(frame, program)) {
      Symbol symbol = cell.symbol();
      for (int i = 0;
          i < Math.min(cell.size(), MOST_ELEMENTS + 1) && cell.address() < ceiling;
          i++) {
        String name = symbol == null ? null : symbol.name() + indicesOf(symbol, i);
        String value =
            i < MOST_ELEMENTS
                ? Integer.toString(machine.cell(cell.address() + i))
                : Message.text("dap.more-cells", (cell.size() - i));
        boxes.add(
            new CellBox(cell.address() + i, cell.role(), i < MOST_ELEMENTS ? name : "...", value));
      }
    }
    return boxes;
  }

  private static String indicesOf(Symbol symbol, int element) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < symbol.dimensions().size(); i++) {
      Symbol.Bounds bounds = symbol.dimensions().get(i);
      text.append('[')
          .append(bounds.lowest() + element / symbol.cellsAfter(i + 1) % bounds.size())
          .append(']');
    }
    return text.toString();
  }
}
