package pl0.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import pl0.compiler.diagnostics.Messages;
import pl0.vm.Instruction;
import pl0.vm.Machine;
import pl0.vm.StreamOutput;
import pl0.vm.cl0.Cl0Machine;

/** Prints each instruction on stderr, with the machine's state before it runs. */
final class Tracer {
  /**
   * A line shows only the top of a deep stack, or a trace would grow with the square of the run.
   */
  private static final int MOST_CELLS = 48;

  private final Streams streams;
  private final StreamOutput output;

  Tracer(Streams streams, StreamOutput output) {
    this.streams = streams;
    this.output = output;
  }

  /** A bar stands before each frame. */
  void trace(Machine machine, List<Instruction> code) {
    int lowest = Math.max(1, machine.t() - MOST_CELLS + 1);
    Set<Integer> bases = new HashSet<>();
    for (int base = machine.b();
        base >= lowest && machine.hasCaller(base);
        base = machine.cell(base + Machine.DYNAMIC_LINK)) {
      bases.add(base);
    }
    StringJoiner cells = new StringJoiner(" ", lowest > 1 ? "[... " : "[", "]");
    for (int cell = lowest; cell <= machine.t(); cell++) {
      cells.add((bases.contains(cell) ? "| " : "") + machine.cell(cell));
    }
    Object instruction = machine.p() < code.size() ? code.get(machine.p()) : "";
    print(
        String.format(
            Locale.ROOT,
            "P=%-4d B=%-4d T=%-4d %-12s %s",
            machine.p(),
            machine.b(),
            machine.t(),
            instruction,
            cells));
  }

  void trace(Cl0Machine machine) {
    int[] frame = machine.topOfFrame(MOST_CELLS + 1);
    StringJoiner cells = new StringJoiner(" ", frame.length > MOST_CELLS ? "[... " : "[", "]");
    Arrays.stream(frame)
        .skip(Math.max(0, frame.length - MOST_CELLS))
        .forEach(value -> cells.add(Cl0Machine.describe(value)));
    print(
        String.format(
            Locale.ROOT, "%-44s %s", Messages.printable(machine.next().toString()), cells));
  }

  private void print(String line) {
    // Where both streams go to one place, each value then follows the instruction that printed it.
    output.flush();
    streams.err().print(line + "\n");
    if (streams.err().checkError()) {
      throw new UncheckedIOException(new IOException("the trace's pipe is closed"));
    }
  }
}
