package pl0.tester;

import static org.assertj.core.api.Assertions.assertThat;
import static pl0.tester.StandIn.bugsIn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import pl0.compiler.code.MachineCode;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.settings.Settings;
import pl0.tester.BuggyCompiler.Bug;
import pl0.tester.probing.Requirements;
import pl0.tester.results.TestResult;
import pl0.vm.machines.CodeWriter;
import pl0.vm.machines.MachineSpec;
import pl0.vm.machines.Machines;

/** Compilers that only write code: for a machine that has a name, or for one of their own. */
class MachineLearningTest {
  private static final Map<String, String> OTHER_OPERATIONS =
      Map.of(
          "opr 0 2",
          "opr 0 5",
          "opr 0 3",
          "opr 0 4",
          "opr 0 4",
          "opr 0 3",
          "opr 0 5",
          "opr 0 2",
          "opr 0 8",
          "opr 0 7",
          "opr 0 11",
          "opr 0 20",
          "opr 0 14",
          "opr 0 30",
          "opr 0 15",
          "opr 0 31");

  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "lit",
          "PUSH",
          "lod",
          "LOAD",
          "sto",
          "STORE",
          "cal",
          "CALL",
          "int",
          "ALLOC",
          "jmp",
          "GOTO",
          "jpc",
          "JZ",
          "opr 0 15",
          "OUT 0 0",
          "opr 0 14",
          "IN 0 0",
          "opr 0 0",
          "BACK 0 0");

  private static final Map<String, String> OTHER_NUMBERS =
      Map.of(
          "lit", "8", "opr", "7", "lod", "6", "sto", "5", "cal", "4", "int", "3", "jmp", "2", "jpc",
          "1");

  private static StandIn writing(UnaryOperator<String> rewrite, Bug bug) {
    return StandIn.printing(source -> rewrite.apply(BugHuntTest.listing(source.text(), bug)));
  }

  private static Arguments machine(String name, UnaryOperator<String> rewrite) {
    return Arguments.argumentSet(name, rewrite);
  }

  static Stream<Arguments> ownMachines() {
    return Stream.of(
        machine("operations", code -> StandIn.renumbered(code, OTHER_OPERATIONS)),
        machine("names", code -> StandIn.renumbered(code, OTHER_NAMES)),
        machine("numbers", code -> StandIn.renumbered(code, OTHER_NUMBERS)),
        machine("labels", code -> code.replaceAll("(\\w+) (\\d+) (\\d+)", "(f: $1, l: $2, a: $3)")),
        machine("twice", code -> "Code:\n" + code + "\nIt runs as:\n" + code + "Done."));
  }

  @ParameterizedTest
  @MethodSource("ownMachines")
  void aMachineIsLearnedAndABugIsNot(UnaryOperator<String> rewrite) {
    assertThat(writing(rewrite, Bug.NONE).results())
        .hasSize(50)
        .noneMatch(each -> each.status().isBad());
    for (Bug bug : List.of(Bug.GREATER_FOR_AT_LEAST, Bug.CALL_HAS_LEVEL_ZERO, Bug.LOOP_RUNS_ONCE)) {
      List<TestResult> results = new ArrayList<>();
      writing(rewrite, bug).session(Requirements.NONE, false).runGenerated(50, 1, results::add);
      assertThat(bugsIn(results)).as(bug.name()).isNotEmpty();
    }
  }

  @Test
  void codeThatFitsANamedMachineButForOneOperationIsWrong() {
    Map<String, String> changes = new HashMap<>(Map.of("opr 0 13", "opr 0 7"));
    assertThat(bugsIn(writing(code -> StandIn.renumbered(code, changes), Bug.NONE).results()))
        .extracting(bug -> bug.evidence().program())
        .singleElement()
        .asString()
        .contains("<=");
    changes.putAll(Map.of("opr 0 13", "opr 0 11", "opr 0 11", "opr 0 13"));
    assertThat(bugsIn(writing(code -> StandIn.renumbered(code, changes), Bug.NONE).results()))
        .isNotEmpty();
  }

  /**
   * Two terms of one course differ only in whether their operation 11 tests for odd or for even.
   */
  @Test
  void aMachineThatHasANameIsNotBlamedForBeingThatMachine() {
    StandIn oddForEven =
        StandIn.printing(
            source -> {
              String text = StandIn.refusing("even|%|mod", source.text());
              String listing = listingFor(Machines.chosenBy("ucf-2023"), text);
              List<String> values =
                  StandIn.valuesOf(
                      text.replace("odd ", "even 0 + 0 + ").replace("+ -", "- "), source.input());
              return listing
                  + values.stream()
                      .map(value -> "Output: " + value + "\n")
                      .collect(Collectors.joining());
            });
    assertThat(bugsIn(oddForEven.results()))
        .isNotEmpty()
        .allSatisfy(bug -> assertThat(bug.summary()).doesNotContain("your machine"));
  }

  @Test
  void codeWithoutEndIsRefusedUnread() {
    StandIn padding =
        writing(code -> code.contains("cal") ? code + "lit 0 0\n".repeat(100_000) : code, Bug.NONE);
    List<TestResult> results = new ArrayList<>();
    padding.session(Requirements.NONE, false).runGenerated(12, 1, results::add);
    assertThat(results)
        .anyMatch(result -> result.summary().contains("more than 20000 instructions"));
  }

  static List<MachineSpec> machines() {
    return Machines.all();
  }

  @ParameterizedTest
  @MethodSource("machines")
  void ourCodeForEachNamedMachinePasses(MachineSpec machine) {
    StandIn ours = StandIn.printing(source -> listingFor(machine, source.text()));
    assertThat(bugsIn(ours.results(Requirements.NONE, 50, 3))).isEmpty();
  }

  private static String listingFor(MachineSpec machine, String text) {
    Dialect dialect = machine.name().startsWith("ucf") ? Dialect.UCF : Dialect.TSINGHUA;
    MachineCode code =
        MachineCode.of(StandIn.analyse(text, Settings.demanding(dialect)).compiled(), machine);
    if (!code.errors().isEmpty()) {
      throw new StandIn.Refusal("Error", 1);
    }
    CodeWriter writer = new CodeWriter(machine);
    return IntStream.range(0, code.size())
        .mapToObj(i -> writer.write(code.code().get(i)).in(machine.layout(), i) + "\n")
        .collect(Collectors.joining());
  }
}
