package pl0.cli.testing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pl0.base.messages.UserError;
import pl0.base.running.Program;
import pl0.compiler.Analysis;
import pl0.compiler.generating.Notation;
import pl0.compiler.running.Executable;
import pl0.vm.machines.MachineSpec;
import pl0.vm.machines.Machines;

/**
 * Finds the machines that a compiler may be for, by a program whose results are known. Detection
 * alone would often be unsure about a small program, and misled by a wrong one.
 */
final class MachineProbe {
  private MachineProbe() {}

  /**
   * It needs no input or output, so every dialect has it. Each operation stores a number of its
   * own.
   */
  static String program(Notation notation, boolean compares) {
    List<String> statements =
        new ArrayList<>(
            List.of("a := 17", "b := 5", "r := a + b", "r := a - b", "r := a * b", "r := a / b"));
    for (String comparison : compares ? List.of("=", "<", "<=", ">", ">=") : List.<String>of()) {
      for (String operands : List.of("a %s b", "a %s a", "b %s a")) {
        statements.add(
            notation.ifThen(operands.formatted(comparison), "r := " + (100 + statements.size())));
      }
    }
    return notation.program(
        "var a, b, r, "
            + Notation.RESULT
            + ";\nbegin\n"
            + String.join(";\n", statements)
            + "\nend");
  }

  /** Those on which the most stores are right; none if no machine gets half of them. */
  static List<MachineSpec> bestMachines(Analysis probe, Compilation compilation, Duration timeout) {
    Set<String> expected = storesOf(Executable.of(probe), timeout);
    List<MachineSpec> best = new ArrayList<>();
    long fewestMistakes = expected.size() / 2;
    for (MachineSpec machine : Machines.all()) {
      try {
        Program code = StudentCode.readings(compilation, List.of(machine)).get(0);
        Set<String> stored = storesOf(code, timeout);
        long mistakes =
            expected.size()
                + stored.size()
                - 2 * stored.stream().filter(expected::contains).count();
        if (mistakes < fewestMistakes) {
          best.clear();
          fewestMistakes = mistakes;
        }
        if (mistakes == fewestMistakes && code instanceof Executable) {
          best.add(machine);
        }
      } catch (UserError e) {
        // It is not that machine.
      }
    }
    return best;
  }

  /** How the run ends counts as one more. */
  private static Set<String> storesOf(Program program, Duration timeout) {
    Transcript run = Transcript.of(program, "", true, 10_000, timeout);
    return new HashSet<>(
        List.of((run.output() + "status" + run.status()).strip().split("\\s+", -1)));
  }
}
