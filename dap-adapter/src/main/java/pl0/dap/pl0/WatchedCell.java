package pl0.dap.pl0;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.UserError;
import pl0.vm.Machine;

/**
 * A cell that a data breakpoint watches.
 *
 * @param base that of the frame which holds it
 * @param codeAddress any instruction of that frame's routine
 */
record WatchedCell(String name, int address, int base, int codeAddress) {
  static WatchedCell of(String name, int address, Machine machine, Pl0Debuggee program) {
    Activation frame = Activation.innermost(machine, program);
    for (Activation caller = frame.caller(machine);
        caller != null && address < frame.lowestCell(program);
        caller = frame.caller(machine)) {
      frame = caller;
    }
    return new WatchedCell(name, address, frame.base(), frame.address());
  }

  /** The frame that holds it; null while another routine's frame, or none, has its place. */
  @Nullable Activation frame(Machine machine, Pl0Debuggee program) {
    // Main's frame is always there, and a deep stack is a long way to walk.
    if (base == Machine.MAIN_BASE) {
      return new Activation(codeAddress, base, machine.t());
    }
    Activation frame = Activation.innermost(machine, program);
    while (frame != null && frame.base() > base) {
      frame = frame.caller(machine);
    }
    return frame != null
            && frame.base() == base
            && Objects.equals(program.placeAt(frame.address()), program.placeAt(codeAddress))
        ? frame
        : null;
  }

  String id() {
    return address + ":" + base + ":" + codeAddress + ":" + name;
  }

  static WatchedCell withId(String id, Pl0Debuggee program) {
    Matcher parts = Pattern.compile("(\\d{1,9}):(\\d{1,9}):(\\d{1,9}):(.*)").matcher(id);
    if (!parts.matches() || Integer.parseInt(parts.group(3)) >= program.code().size()) {
      throw new UserError("dap.watch-of-other-run");
    }
    return new WatchedCell(
        parts.group(4),
        Integer.parseInt(parts.group(1)),
        Integer.parseInt(parts.group(2)),
        Integer.parseInt(parts.group(3)));
  }
}
