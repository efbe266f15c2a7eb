package pl0.cli.testing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import pl0.base.messages.UserError;
import pl0.base.running.Program;
import pl0.compiler.Analysis;
import pl0.compiler.generating.Notation;
import pl0.compiler.running.Executable;
import pl0.vm.Instruction;
import pl0.vm.Operation;
import pl0.vm.machines.CodeChecker;
import pl0.vm.machines.CodeFile;
import pl0.vm.machines.CodeProblem;
import pl0.vm.machines.CodeWriter;
import pl0.vm.machines.MachineSpec;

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

  /**
   * Those of the machines on which the code comes closest to the probe's meaning; none if it is
   * mostly wrong on all.
   */
  static List<MachineSpec> bestOf(
      List<MachineSpec> machines, Analysis probe, Compilation compilation, Duration timeout) {
    Set<String> expected = storesOf(Executable.of(probe), timeout);
    Map<MachineSpec, Long> mistakes = new LinkedHashMap<>();
    for (CodeFile file : readings(machines, compilation)) {
      Set<String> stored =
          storesOf(
              new Executable(file.code(), StudentCode.sourceOf(compilation), null, file), timeout);
      // With the wrong frame the results are right, but the variables lie among the links.
      boolean usesLinks =
          CodeChecker.check(file).stream()
              .anyMatch(finding -> finding.problem() == CodeProblem.LINK_CELL);
      mistakes.put(
          file.machine(),
          expected.size()
              + stored.size()
              - 2 * stored.stream().filter(expected::contains).count()
              + (usesLinks ? 1 : 0));
    }
    long fewest = mistakes.values().stream().mapToLong(count -> count).min().orElse(Long.MAX_VALUE);
    List<MachineSpec> best =
        mistakes.keySet().stream()
            .filter(
                machine ->
                    mistakes.getOrDefault(machine, 0L) == fewest && fewest <= expected.size() / 2)
            .toList();
    // Wrong code gets further on a machine that checks less, which says nothing about the compiler.
    return fewest == 0
        ? best
        : mistakes.keySet().stream()
            .filter(machine -> best.stream().anyMatch(other -> computeAlike(machine, other)))
            .toList();
  }

  private static boolean computeAlike(MachineSpec one, MachineSpec other) {
    return one.rules().frame() == other.rules().frame()
        && one.rules().addressOf(1) == other.rules().addressOf(1)
        && one.end() == other.end()
        && Stream.of(Operation.ADD, Operation.EQUAL, Operation.LESS, Operation.LESS_OR_EQUAL)
            .map(Instruction::of)
            .allMatch(
                test ->
                    Objects.equals(
                        new CodeWriter(one).write(test), new CodeWriter(other).write(test)));
  }

  private static List<CodeFile> readings(List<MachineSpec> machines, Compilation compilation) {
    try {
      return compilation.ending() != Compilation.Ending.BY_ITSELF
              || StudentCode.isBytecode(compilation.code())
          ? List.of()
          : StudentCode.onEach(machines, StudentCode.rowsOf(compilation));
    } catch (UserError e) {
      // The cases themselves will say what is wrong with it.
      return List.of();
    }
  }

  /** How the run ends counts as one more. */
  private static Set<String> storesOf(Program program, Duration timeout) {
    Transcript run = Transcript.of(program, "", true, 10_000, timeout);
    return new HashSet<>(
        List.of((run.output() + "status" + run.status()).strip().split("\\s+", -1)));
  }
}
