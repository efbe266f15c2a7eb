package pl0.dap.session;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.vm.Machine;

/**
 * A cell that a data breakpoint watches.
 *
 * @param base that of the frame which holds it
 * @param codeAddress any instruction of that frame's routine
 */
public record Watch(String name, int address, int base, int codeAddress) {
  static Watch of(String name, int address, Machine machine, Debuggee program) {
    Frame frame = Frame.innermost(machine, program);
    for (Frame caller = frame.caller(machine);
        caller != null && address < frame.lowestCell(program);
        caller = frame.caller(machine)) {
      frame = caller;
    }
    return new Watch(name, address, frame.base(), frame.address());
  }

  /** The frame that holds it; null while another routine's frame, or none, has its place. */
  @Nullable Frame frame(Machine machine, Debuggee program) {
    // Main's frame is always there, and a deep stack is a long way to walk.
    if (base == Machine.MAIN_BASE) {
      return new Frame(codeAddress, base, machine.t());
    }
    Frame frame = Frame.innermost(machine, program);
    while (frame != null && frame.base() > base) {
      frame = frame.caller(machine);
    }
    return frame != null
            && frame.base() == base
            && program.placeAt(frame.address()) == program.placeAt(codeAddress)
        ? frame
        : null;
  }

  public String id() {
    return address + ":" + base + ":" + codeAddress + ":" + name;
  }

  public static Watch withId(String id, Debuggee program) {
    Matcher parts = Pattern.compile("(\\d{1,9}):(\\d{1,9}):(\\d{1,9}):(.*)").matcher(id);
    if (!parts.matches() || Integer.parseInt(parts.group(3)) >= program.code().size()) {
      throw new DebugError("this variable belongs to another run");
    }
    return new Watch(
        parts.group(4),
        Integer.parseInt(parts.group(1)),
        Integer.parseInt(parts.group(2)),
        Integer.parseInt(parts.group(3)));
  }
}
