package pl0.tester.probing;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.UserError;
import pl0.base.running.Program;
import pl0.compiler.code.MachineCode;
import pl0.tester.probing.Alignment.Pair;
import pl0.tester.profile.CodeMarks;
import pl0.tester.running.StudentCode;
import pl0.vm.Instruction;
import pl0.vm.Opcode;
import pl0.vm.Operation;
import pl0.vm.machines.CodeFile;
import pl0.vm.machines.MachineSpec;
import pl0.vm.machines.Machines;
import pl0.vm.machines.Row;

/**
 * Finds the machine that a compiler's code is for: one that has a name, or else one that is learned
 * from the samples. A bug must never be learned. So code that fits a named machine but for one
 * operator, or for two that are swapped, is held to that machine.
 */
final class MachineProbe {
  private final CodeMarks marks;
  private final List<Trial> trials;
  private final List<Pair> pairs = new ArrayList<>();

  /** The samples that the student's own machine has run rightly. Nothing in their code is a bug. */
  private final List<Trial> vouchedFor = new ArrayList<>();

  private final List<Pair> vouchedPairs = new ArrayList<>();

  /** The first trial must be that of {@link Samples#OUTPUT}. */
  MachineProbe(ProbeRunner runner, CodeMarks marks, List<Trial> trials) {
    this.marks = marks.on(null, Map.of());
    this.trials = trials;
    String litName =
        rowsOf(trials.get(0)).stream()
            .filter(row -> row.argument() == 113)
            .map(Row::name)
            .findFirst()
            .orElse("");
    for (Trial trial : trials) {
      List<Pair> aligned = Alignment.of(plainCodeOf(trial), rowsOf(trial), litName);
      pairs.addAll(aligned);
      if (trial.profile().output() != null
          && runner.isRight(trial.readWith(trial.profile().withCode(null)))) {
        vouchedFor.add(trial);
        vouchedPairs.addAll(aligned);
      }
    }
  }

  private List<Row> rowsOf(Trial trial) {
    try {
      return new StudentCode(marks, trial.transcript()).rows();
    } catch (UserError e) {
      return List.of();
    }
  }

  /** Our machine tests for an even number in several steps, where a course's has one operation. */
  private static List<Instruction> plainCodeOf(Trial trial) {
    if (trial.subject().meaning().source().text().contains("even ")) {
      for (MachineSpec machine : Machines.all()) {
        if (machine.has(Operation.EVEN)) {
          return MachineCode.of(trial.subject().meaning().compiled(), machine).code();
        }
      }
    }
    return trial.subject().meaning().compiled().code();
  }

  /**
   * The marks with the best machine. It must run the first sample rightly, and all that the
   * student's own machine does. Null if there is no such machine.
   */
  @Nullable CodeMarks choose() {
    // Where a sample goes wrong just as it does on a named machine, the student has that machine.
    if (!vouchedFor.isEmpty() && vouchedFor.size() < trials.size()) {
      for (MachineSpec machine : Machines.all()) {
        if (machine.rules().frame() == frame()
            && trials.stream().allMatch(trial -> runsAlike(trial, machine))) {
          return marks.on(machine.name(), Map.of());
        }
      }
    }
    List<CodeMarks> candidates = new ArrayList<>();
    List<MachineSpec> near = Machines.all().stream().filter(this::nearlyFits).toList();
    for (MachineSpec machine : near.isEmpty() ? Machines.all() : near) {
      candidates.add(marks.on(machine.name(), Map.of()));
    }
    for (MachineSpec machine : near) {
      JsonObject description = new JsonObject();
      description.addProperty("extends", machine.name());
      addWithOtherRules(description, Map.of(), candidates);
    }
    if (near.isEmpty() || !vouchedFor.isEmpty()) {
      LearnedMachine learned = new LearnedMachine(vouchedFor.isEmpty() ? pairs : vouchedPairs);
      addWithOtherRules(learned.description(), learned.names(), candidates);
    }
    CodeMarks best = null;
    int bestScore = 0;
    for (CodeMarks candidate : candidates) {
      int score = scoreOf(candidate);
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
      if (bestScore > 2 * trials.size()) {
        break;
      }
    }
    return best;
  }

  /**
   * Two points for each sample that runs rightly, and one for the right frame. With a wrong frame
   * the results may be right too, so the frame only decides between equals.
   */
  private int scoreOf(CodeMarks candidate) {
    MachineSpec machine;
    try {
      machine = requireNonNull(candidate.machineSpec());
    } catch (UserError e) {
      // What was learned contradicts itself.
      return 0;
    }
    int score = machine.rules().frame() == frame() ? 1 : 0;
    for (Trial trial : trials) {
      if (runsRightly(trial, candidate, machine)) {
        score += 2;
      } else if (trial.equals(trials.get(0)) || vouchedFor.contains(trial)) {
        return 0;
      }
    }
    return score;
  }

  private static boolean runsRightly(Trial trial, CodeMarks candidate, MachineSpec machine) {
    try {
      Program code = new StudentCode(candidate, trial.transcript()).programFor(machine);
      return code != null && trial.isRunRightlyBy(code);
    } catch (UserError e) {
      return false;
    }
  }

  private boolean runsAlike(Trial trial, MachineSpec machine) {
    try {
      Program code = new StudentCode(marks, trial.transcript()).programFor(machine);
      return code != null && trial.isRunByTheirMachineAs(code);
    } catch (UserError e) {
      return false;
    }
  }

  /** The address of the first variable. */
  private int frame() {
    return pairs.stream()
        .filter(pair -> pair.meaning() == Opcode.STO)
        .mapToInt(pair -> pair.row().argument())
        .min()
        .orElse(0);
  }

  /** A machine's addresses may start anywhere, and count instructions or cells. */
  private void addWithOtherRules(
      JsonObject description, Map<String, String> names, List<CodeMarks> candidates) {
    int firstJump = rowsOf(trials.get(0)).stream().mapToInt(Row::argument).findFirst().orElse(0);
    for (int step = 1; step <= 4; step++) {
      for (int first : List.of(0, 1, firstJump - step).stream().distinct().toList()) {
        JsonObject changed = description.deepCopy();
        changed.addProperty("frame", frame());
        changed.addProperty("firstAddress", first);
        changed.addProperty("addressStep", step);
        candidates.add(marks.on(changed.toString(), names));
      }
    }
  }

  /** Whether it reads every instruction as it was meant, but for one operator or one swap. */
  private boolean nearlyFits(MachineSpec machine) {
    Set<Enum<?>> meant = new HashSet<>();
    Set<@Nullable Enum<?>> understood = new HashSet<>();
    for (Pair pair : pairs) {
      Enum<?> reading = readingOf(pair.row(), machine);
      if (!isSame(pair.meaning(), reading)) {
        if (!isOperator(pair.meaning()) || !machine.has((Operation) pair.meaning())) {
          return false;
        }
        meant.add(pair.meaning());
        understood.add(reading);
      }
    }
    return !pairs.isEmpty()
        && (meant.size() <= 1 || (meant.size() == 2 && meant.equals(understood)));
  }

  private static boolean isOperator(Enum<?> meaning) {
    return meaning instanceof Operation operation && operation.pops() > 0 && operation.pushes() > 0;
  }

  private static @Nullable Enum<?> readingOf(Row row, MachineSpec machine) {
    try {
      Row alone = new Row(0, null, row.name(), row.level(), row.argument(), false);
      Instruction instruction = CodeFile.of(List.of(alone), machine).code().get(0);
      return instruction.opcode() == Opcode.OPR ? instruction.operation() : instruction.opcode();
    } catch (UserError e) {
      return null;
    }
  }

  private static boolean isSame(Enum<?> meant, @Nullable Enum<?> reading) {
    return meant == reading
        || (meant == Operation.WRITE && reading == Operation.WRITE_ON_LINE)
        || (meant == Operation.NOTHING && reading == Operation.NEW_LINE)
        || (meant == Operation.HALT && reading == Operation.RETURN);
  }
}
