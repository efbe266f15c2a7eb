package pl0.compiler.running;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import pl0.base.messages.UserText;
import pl0.vm.Machine;
import pl0.vm.cl0.Cl0Machine;

/** Describes each instruction, with the machine's state before it runs. */
final class Tracer {
  /**
   * A line shows only the top of a deep stack, or a trace would grow with the square of the run.
   */
  private static final int MOST_CELLS = 48;

  private Tracer() {}

  /** A bar stands before each frame. */
  static String line(Machine machine, Executable executable) {
    int lowest = Math.max(1, machine.t() - MOST_CELLS + 1);
    Set<Integer> bases = new HashSet<>();
    for (int base = machine.b();
        base >= lowest && machine.hasCaller(base);
        base = machine.callerOf(base)) {
      bases.add(base);
    }
    StringJoiner cells = new StringJoiner(" ", lowest > 1 ? "[... " : "[", "]");
    for (int cell = lowest; cell <= machine.t(); cell++) {
      cells.add((bases.contains(cell) ? "| " : "") + machine.cell(cell));
    }
    Object instruction =
        machine.p() < executable.code().size() ? executable.textAt(machine.p()) : "";
    return String.format(
        Locale.ROOT,
        "P=%-4d B=%-4d T=%-4d %-12s %s",
        machine.rules().addressOf(machine.p()),
        machine.b(),
        machine.t(),
        instruction,
        cells);
  }

  static String line(Cl0Machine machine) {
    int[] frame = machine.topOfFrame(MOST_CELLS + 1);
    StringJoiner cells = new StringJoiner(" ", frame.length > MOST_CELLS ? "[... " : "[", "]");
    Arrays.stream(frame)
        .skip(Math.max(0, frame.length - MOST_CELLS))
        .forEach(value -> cells.add(Cl0Machine.describe(value)));
    return String.format(
        Locale.ROOT, "%-44s %s", UserText.printable(machine.next().toString()), cells);
  }
}
