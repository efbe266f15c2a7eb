package pl0.dap.session;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.compiler.names.Place;
import pl0.vm.Machine;

/**
 * One activation on the machine's stack.
 *
 * @param address its current instruction; for a caller, the call
 * @param top its highest cell
 */
public record Frame(int address, int base, int top) {
  public static Frame innermost(Machine machine, Debuggee program) {
    return new Frame(
        Math.min(machine.p(), program.code().size() - 1),
        machine.b(),
        Math.max(machine.t(), machine.b() + Machine.RETURN_ADDRESS));
  }

  public @Nullable Frame caller(Machine machine) {
    return !machine.hasCaller(base)
        ? null
        : new Frame(
            machine.cell(base + Machine.RETURN_ADDRESS) - 1,
            machine.cell(base + Machine.DYNAMIC_LINK),
            base - 1);
  }

  /**
   * A page of the call stack, innermost first. The cost is that of the page, not of the whole
   * stack.
   */
  public static List<Frame> page(Machine machine, Debuggee program, int skipped, int count) {
    List<Frame> frames = new ArrayList<>();
    Frame frame = innermost(machine, program);
    for (int index = 0;
        frame != null && frames.size() < count;
        index++, frame = frame.caller(machine)) {
      if (index >= skipped) {
        frames.add(frame);
      }
    }
    return frames;
  }

  /**
   * A P-code file has no names, so there a procedure goes by the address at which it was called.
   */
  public String name(Machine machine, Debuggee program) {
    if (program.executable().map() != null) {
      return program.executable().routineAt(address);
    }
    Frame caller = caller(machine);
    return caller == null
        ? "main"
        : "procedure at " + program.code().get(caller.address).argument();
  }

  /** The base of the frame that is this many static links away. */
  int outerBase(Machine machine, int levels) {
    int outer = base;
    for (int i = 0; i < levels && outer > 0; i++) {
      outer = machine.cell(outer + Machine.STATIC_LINK);
    }
    return outer;
  }

  /** Its first argument, or else its base. */
  int lowestCell(Debuggee program) {
    Place place = program.placeAt(address);
    return base - (place == null ? 0 : place.routine().parameterCount());
  }
}
