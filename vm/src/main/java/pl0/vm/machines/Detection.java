package pl0.vm.machines;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.vm.Instruction;
import pl0.vm.Machine;
import pl0.vm.MachineRules;
import pl0.vm.Opcode;
import pl0.vm.Operation;

/**
 * Tells which machine a listing is for. It keeps the machines on which the code could run, and then
 * those on which it looks like a compiler's work.
 *
 * @param file the likeliest reading
 * @param fitting the machines that remain; none if the code has a mistake on each
 * @param refusal why it cannot run until a machine is chosen
 */
public record Detection(CodeFile file, List<MachineSpec> fitting, @Nullable Message refusal) {

  /**
   * A common numbering that has no name here. Its code would run on {@code red-wrt}, and compare
   * wrongly.
   */
  private static final String RED_WRT_RIVAL =
      """
      {"extends": "red-wrt", "operations": {"7": "eql", "8": "neq", "9": "lss", "10": "geq", "11": "gtr", "12": "leq", "15": null}}""";

  private record Reading(CodeFile file, List<CodeChecker.Finding> findings, boolean ignoresHoles) {
    MachineSpec machine() {
      return file.machine();
    }

    boolean has(CodeProblem... problems) {
      return findings.stream().anyMatch(finding -> List.of(problems).contains(finding.problem()));
    }

    boolean uses(Predicate<Instruction> test) {
      return file.code().stream().anyMatch(test);
    }

    boolean transfers() {
      return uses(
          instruction ->
              instruction.opcode() == Opcode.RED
                  || instruction.operation() == Operation.READ
                  || instruction.operation() == Operation.WRITE
                  || instruction.operation() == Operation.WRITE_ON_LINE);
    }

    boolean isBalanced() {
      return !has(CodeProblem.OPERANDS_LEFT, CodeProblem.HEIGHTS_DIFFER);
    }

    /** Wirth's machine with input and output added is taken only for code that uses them. */
    boolean showsMachine() {
      return machine().isOurs()
          ? endsLikeOurs(this)
          : !machine().takesHoles() || machine().printsStores() || transfers();
    }

    /**
     * Lower is likelier. An unknown operation weighs most, since it hides the mistakes after it.
     */
    int mistakes() {
      return findings.stream()
              .map(CodeChecker.Finding::problem)
              .mapToInt(
                  problem -> problem.isLint() ? 1 : problem == CodeProblem.BAD_INSTRUCTION ? 8 : 2)
              .sum()
          + (ignoresHoles ? 2 : 0)
          + (showsMachine() || machine().isOurs() ? 0 : 8);
    }
  }

  /** Throws {@link MalformedCode} if no machine has its instructions. */
  public static Detection of(List<Row> rows) {
    List<Reading> readings = new ArrayList<>();
    MalformedCode furthest = null;
    for (MachineSpec machine : Machines.all()) {
      try {
        Reading reading = read(rows, machine);
        if (machine.isOurs() && isSurelyOurs(reading)) {
          return new Detection(reading.file, List.of(machine), null);
        }
        readings.add(reading);
      } catch (MalformedCode e) {
        furthest = furthest == null || e.line() > furthest.line() ? e : furthest;
      }
    }
    if (readings.isEmpty()) {
      throw requireNonNull(furthest);
    }
    Optional<Reading> fall2021 = readings.stream().filter(Detection::isUcfFall2021).findFirst();
    if (fall2021.isPresent()
        && readings.stream().noneMatch(reading -> fits(reading) && reading.findings.isEmpty())) {
      return new Detection(fall2021.get().file, List.of(), Message.of("vm.detect.ucf-2021-fall"));
    }
    List<Reading> remaining = readings.stream().filter(Detection::fits).toList();
    if (remaining.isEmpty()) {
      return closest(readings);
    }
    remaining = preferring(remaining, Reading::isBalanced);
    remaining =
        preferring(
            remaining,
            reading -> !reading.uses(instruction -> namesLink(instruction, reading.machine())));
    remaining = preferring(remaining, Detection::testsBeforeEachJump);
    return among(remaining, rows);
  }

  private static Reading read(List<Row> rows, MachineSpec machine) {
    CodeFile file = CodeFile.of(rows, machine);
    return new Reading(
        file, CodeChecker.check(file), !machine.takesHoles() && CodeFile.hasHoles(rows, machine));
  }

  /**
   * It has one of our additions. Or it has no mistake at all, whatever numbers its lines have,
   * which we ignore.
   */
  private static boolean isSurelyOurs(Reading ours) {
    boolean hasAddition =
        ours.uses(
            instruction ->
                instruction.opcode().compareTo(Opcode.JPC) > 0
                    || (instruction.opcode() == Opcode.OPR
                        && instruction.argument() > Operation.REMAINDER.number()));
    boolean runs = ours.findings.stream().noneMatch(finding -> finding.problem().rulesMachineOut());
    boolean isPlain = ours.file.rows().stream().noneMatch(Row::hasTag);
    return isPlain
        && ((hasAddition && runs && ours.isBalanced() && endsLikeOurs(ours))
            || (ours.findings.isEmpty() && ours.transfers()));
  }

  private static boolean endsLikeOurs(Reading reading) {
    return reading.uses(instruction -> instruction.operation() == Operation.RETURN);
  }

  private static boolean namesLink(Instruction instruction, MachineSpec machine) {
    return instruction.opcode().namesCell()
        && instruction.argument() >= 0
        && instruction.argument() < machine.rules().frame();
  }

  /** That machine is numbered like the summer's, but its main program has no links. */
  private static boolean isUcfFall2021(Reading reading) {
    return reading.machine().name().equals("ucf-2021-summer")
        && !reading.has(CodeProblem.BAD_INSTRUCTION, CodeProblem.BAD_JUMP)
        && reading.uses(instruction -> instruction.operation() == Operation.HALT)
        && reading.uses(
            instruction ->
                (instruction.opcode() == Opcode.INT || instruction.opcode().namesCell())
                    && instruction.argument() < Machine.FIRST_VARIABLE);
  }

  private static boolean fits(Reading reading) {
    return reading.showsMachine()
        && !reading.ignoresHoles
        && reading.findings.stream().noneMatch(finding -> finding.problem().rulesMachineOut());
  }

  private static boolean testsBeforeEachJump(Reading reading) {
    List<Instruction> code = reading.file.code();
    return IntStream.range(0, code.size())
        .filter(i -> code.get(i).opcode() == Opcode.JPC)
        .allMatch(i -> i > 0 && isTest(code.get(i - 1)));
  }

  private static boolean isTest(Instruction instruction) {
    Operation operation = instruction.operation();
    return operation != null && operation.isTest();
  }

  /** Those that show a habit of compilers, if any do. */
  private static List<Reading> preferring(List<Reading> readings, Predicate<Reading> habit) {
    return readings.stream().anyMatch(habit) ? readings.stream().filter(habit).toList() : readings;
  }

  /**
   * Wrong code of ours runs up to its mistake. Wrong code of any other machine needs that machine
   * named.
   */
  private static Detection closest(List<Reading> readings) {
    Reading closest = Collections.min(readings, Comparator.comparingInt(Reading::mistakes));
    // Many courses number their tests from 7, where we have a gap. Such code would compare wrongly.
    boolean mayCompareWrongly =
        closest.file.rows().stream()
                .anyMatch(row -> row.name().matches("(?i)opr|1") && row.argument() == 7)
            && closest.uses(Detection::isTest);
    boolean runs =
        closest.machine().isOurs()
            && !mayCompareWrongly
            && closest.file.rows().stream().noneMatch(Row::hasTag);
    return new Detection(
        closest.file,
        List.of(),
        runs ? null : Message.of("vm.detect.none", closest.machine().name()));
  }

  private static Detection among(List<Reading> remaining, List<Row> rows) {
    Reading first = remaining.get(0);
    List<MachineSpec> machines = remaining.stream().map(Reading::machine).toList();
    Message refusal = null;
    if (rows.stream().anyMatch(Row::hasTag)) {
      return new Detection(first.file, List.of(), Message.of("vm.detect.tags"));
    } else if (first.machine().isOurs() && !isSilentListingOfACourse(remaining, rows)) {
      return new Detection(first.file, machines, null);
    } else if (!remaining.stream().allMatch(other -> meanTheSame(first, other))) {
      refusal = Message.of("vm.detect.several", namesOf(machines));
    } else if (first.machine().name().equals("red-wrt")) {
      Reading rival = read(rows, requireNonNull(Machines.chosenBy(RED_WRT_RIVAL)));
      refusal = fits(rival) && !meanTheSame(first, rival) ? Message.of("vm.detect.red-wrt") : null;
    }
    return new Detection(first.file, machines, refusal);
  }

  /**
   * Code with no output fits our machine and USTC's, whose tests are numbered differently. Where
   * that matters, numbered lines in capitals show that we did not write it.
   */
  private static boolean isSilentListingOfACourse(List<Reading> remaining, List<Row> rows) {
    Reading ours = remaining.get(0);
    return !ours.transfers()
        && rows.stream().allMatch(row -> row.number() != null && row.name().matches("[A-Z]+"))
        && remaining.stream().anyMatch(other -> !other.file.code().equals(ours.file.code()));
  }

  public static String namesOf(List<MachineSpec> machines) {
    return machines.stream().map(MachineSpec::name).collect(Collectors.joining(", "));
  }

  /**
   * A rule in which two machines differ matters only if the code has an instruction that it is
   * about.
   */
  private static boolean meanTheSame(Reading one, Reading other) {
    MachineRules these = one.machine().rules();
    MachineRules those = other.machine().rules();
    return one.file.code().equals(other.file.code())
        && one.machine().printsStores() == other.machine().printsStores()
        && these.clearsVariables() == those.clearsVariables()
        && (these.frame() == those.frame()
            || !one.uses(instruction -> instruction.opcode() == Opcode.CAL))
        && (these.trueValue() == those.trueValue()
            || !one.uses(instruction -> isTest(instruction) || instruction.opcode() == Opcode.JPC))
        && (these.floorsDivision() == those.floorsDivision()
            || !one.uses(instruction -> instruction.operation() == Operation.DIVIDE));
  }
}
