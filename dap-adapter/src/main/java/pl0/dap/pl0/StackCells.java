package pl0.dap.pl0;

import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Symbol;
import pl0.vm.Machine;

/** Finds variables on the machine's stack. */
final class StackCells {
  private StackCells() {}

  /**
   * The first cell of a variable that is visible in a frame's routine; for a var parameter, its
   * target.
   */
  static int addressOf(Symbol symbol, LocatedRoutine place, Machine machine, Activation frame) {
    int address =
        frame.outerBase(machine, place.level() - symbol.level())
            + place.environment().addressOf(symbol);
    return symbol.kind() == Symbol.Kind.VAR_PARAMETER ? machine.cell(address) : address;
  }

  static boolean exists(Machine machine, int address) {
    return address >= 1 && address <= Math.max(machine.t(), machine.b() + Machine.RETURN_ADDRESS);
  }

  /** A variable whose frame is not reserved yet is about to be 0. */
  static int read(Machine machine, int address) {
    return exists(machine, address) ? machine.cell(address) : 0;
  }
}
