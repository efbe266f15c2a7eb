package pl0.dap.pl0;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Symbol;
import pl0.vm.Instruction;
import pl0.vm.Machine;
import pl0.vm.Opcode;

/** Says what each cell of a frame is for. */
final class FrameLayout {
  enum Role {
    ARGUMENT,
    RESULT,
    STATIC_LINK,
    DYNAMIC_LINK,
    RETURN_ADDRESS,
    VARIABLE,
    OPERAND,
    // A frame of HTW bytecode has these in place of the two links.
    PROCEDURE,
    EARLIER_FRAME;

    /** Its id in the answer to {@code pl0/machine}. */
    String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    Message label() {
      return Message.of("dap.cell." + name());
    }
  }

  /** One cell, or all those of an array. */
  record Cell(int address, Role role, @Nullable Symbol symbol) {
    int size() {
      return symbol != null ? symbol.cellsAfter(0) : 1;
    }
  }

  /** Only wrong P-code has a frame with more. */
  private static final int MOST_UNNAMED_CELLS = 1000;

  private FrameLayout() {}

  /** From the lowest address up. */
  static List<Cell> of(Activation frame, Pl0Debuggee program) {
    int base = frame.base();
    int links = base + program.executable.machine().rules().firstLink();
    List<Cell> cells =
        new ArrayList<>(
            List.of(
                new Cell(links + Machine.STATIC_LINK, Role.STATIC_LINK, null),
                new Cell(links + Machine.DYNAMIC_LINK, Role.DYNAMIC_LINK, null),
                new Cell(links + Machine.RETURN_ADDRESS, Role.RETURN_ADDRESS, null)));
    if (links > base) {
      cells.add(new Cell(base, Role.RESULT, null));
    }
    LocatedRoutine place = program.placeAt(frame.address());
    for (Symbol symbol : place == null ? List.<Symbol>of() : variablesOf(place)) {
      cells.add(
          new Cell(
              base + requireNonNull(place).environment().addressOf(symbol),
              symbol.isParameter() ? Role.ARGUMENT : Role.VARIABLE,
              symbol));
    }
    cells.removeIf(cell -> cell.address > frame.top());
    cells.sort(Comparator.comparingInt(Cell::address));
    if (cells.isEmpty()) {
      return cells;
    }
    Cell last = cells.get(cells.size() - 1);
    int firstOperand =
        base
            + (place != null
                ? place.routine().frameSize()
                : reservedBefore(frame.address(), program.code()));
    int next = last.address + last.size();
    for (int address = next;
        address <= Math.min(frame.top(), next + MOST_UNNAMED_CELLS);
        address++) {
      cells.add(new Cell(address, address < firstOperand ? Role.VARIABLE : Role.OPERAND, null));
    }
    return cells;
  }

  /** A routine's parameters and variables, and a function's result. */
  static List<Symbol> variablesOf(LocatedRoutine place) {
    List<Symbol> variables = new ArrayList<>(place.symbols());
    variables.removeIf(symbol -> !symbol.isVariable());
    Symbol own = place.routine().symbol();
    if (own != null && own.kind() == Symbol.Kind.FUNCTION) {
      variables.add(own.result());
    }
    return variables;
  }

  /** In a P-code file, the nearest {@code int} above is taken to be the frame's. */
  private static int reservedBefore(int address, List<Instruction> code) {
    for (int at = address; at >= 0; at--) {
      if (code.get(at).opcode() == Opcode.INT) {
        return code.get(at).argument();
      }
    }
    return Machine.FIRST_VARIABLE;
  }
}
