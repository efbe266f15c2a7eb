package pl0.dap.pl0;

import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Symbol;
import pl0.vm.Machine;

/**
 * One call of a procedure, with its frame on the machine's stack.
 *
 * @param address its current instruction; for a caller, the call
 * @param top its highest cell
 */
record Activation(int address, int base, int top) {
  static Activation innermost(Machine machine, Pl0Debuggee program) {
    return new Activation(
        Math.min(machine.p(), program.code().size() - 1), machine.b(), machine.highestCell());
  }

  @Nullable Activation caller(Machine machine) {
    return callerOf(base, machine);
  }

  /** {@code count} frames were passed over, and {@code last} is the outermost of them. */
  record Skip(Activation last, int count) {}

  /**
   * Passes over the callers that lie above a base. There may be millions, so it reads one cell of
   * each. It passes over none if the last return address is broken.
   */
  Skip skipCallersAbove(int outerBase, Machine machine) {
    int count = 0;
    int callee = base;
    int frame = base;
    int caller = machine.callerOf(frame);
    while (caller > outerBase && caller < frame) {
      callee = frame;
      frame = caller;
      caller = machine.callerOf(frame);
      count++;
    }
    Activation last = count == 0 ? null : callerOf(callee, machine);
    return last == null ? new Skip(this, 0) : new Skip(last, count);
  }

  private static @Nullable Activation callerOf(int base, Machine machine) {
    return !machine.hasCaller(base)
        ? null
        : new Activation(machine.returnIndexOf(base) - 1, machine.callerOf(base), base - 1);
  }

  /**
   * A P-code file has no names, so there a procedure goes by the address at which it was called.
   */
  Message name(Machine machine, Pl0Debuggee program) {
    if (program.main() != null) {
      return program.executable.routineAt(address);
    }
    Activation caller = caller(machine);
    return caller == null
        ? Message.verbatim("main")
        : Message.of(
            "dap.unnamed-procedure",
            machine.rules().addressOf(program.code().get(caller.address).argument()));
  }

  /** The base of the frame that is this many static links away. */
  int outerBase(Machine machine, int levels) {
    int outer = base;
    for (int i = 0; i < levels && outer > 0; i++) {
      outer = machine.outerOf(outer);
    }
    return outer;
  }

  /** Its first argument, or else its base. */
  int lowestCell(Pl0Debuggee program) {
    LocatedRoutine place = program.placeAt(address);
    return base - (place == null ? 0 : place.routine().parameterCount());
  }

  /**
   * The first cell of a variable that is visible in its routine; for a var parameter, its target.
   */
  int addressOf(Symbol symbol, LocatedRoutine place, Machine machine) {
    int address =
        outerBase(machine, place.level() - symbol.level()) + place.environment().addressOf(symbol);
    return symbol.kind() == Symbol.Kind.VAR_PARAMETER ? machine.cell(address) : address;
  }

  static boolean cellExists(Machine machine, int address) {
    return address >= 1 && address <= machine.highestCell();
  }

  /** A variable whose frame is not reserved yet is about to be 0. */
  static int readCell(Machine machine, int address) {
    return cellExists(machine, address) ? machine.cell(address) : 0;
  }
}
