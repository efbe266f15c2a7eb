package pl0.tester;

import static org.assertj.core.api.Assertions.assertThat;
import static pl0.tester.StandIn.bugsIn;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pl0.base.text.SourceText;
import pl0.compiler.running.Executable;
import pl0.tester.probing.Requirements;
import pl0.tester.probing.Stage;
import pl0.tester.results.ProgramRun;
import pl0.tester.results.TestResult;
import pl0.tester.running.MachineSubmission;
import pl0.vm.machines.CodeFile;
import pl0.vm.machines.ListingReader;
import pl0.vm.machines.MachineSpec;
import pl0.vm.machines.Machines;

/** Machines that are tested alone, on our code. */
class MachineStageTest {
  /** {@code misread} changes the code before it runs, which is how a bug is planted. */
  private static List<TestResult> resultsOf(MachineSpec machine, UnaryOperator<String> misread) {
    StandIn vm =
        StandIn.printing(
            source -> {
              CodeFile file =
                  CodeFile.of(ListingReader.read(misread.apply(source.text())), machine);
              Executable code =
                  new Executable(file.code(), SourceText.of(source.text()), null, file);
              return "Output:\n"
                  + ProgramRun.of(code, source.input(), null, 20_000, Duration.ofMinutes(1))
                      .output();
            });
    List<TestResult> results = new ArrayList<>();
    StandIn.sessionOf(new MachineSubmission(vm, machine), Stage.MACHINE, Requirements.NONE, true)
        .runGenerated(50, 1, results::add);
    return results;
  }

  static List<MachineSpec> machines() {
    return Machines.all();
  }

  @ParameterizedTest
  @MethodSource("machines")
  void aRightMachinePasses(MachineSpec machine) {
    assertThat(resultsOf(machine, code -> code))
        .hasSize(50)
        .allMatch(result -> result.status() == TestResult.Status.PASSED);
  }

  @ParameterizedTest
  @CsvSource({
    "2 0 13, 2 0 12", // >= is taken for >.
    "2 0 6, 2 0 1", // odd negates.
    "2 0 7, 2 0 5", // The remainder is the quotient.
    "3 2 (\\d+), 3 1 $1", // A load follows only one static link.
    "5 [12] (\\d+), 5 0 $1", // A call takes the caller's frame as its static link.
    "2 0 1, 6 0 0" // Negation does nothing.
  })
  void aPlantedBugIsShownInShortCodeWithOurTrace(String instruction, String mistakenFor) {
    UnaryOperator<String> misread =
        code -> code.replaceAll("(?m)^" + instruction + "$", mistakenFor);
    assertThat(bugsIn(resultsOf(Machines.chosenBy("ucf-2017"), misread)))
        .isNotEmpty()
        .allSatisfy(
            bug -> {
              assertThat(bug.evidence().program()).containsPattern("(?m)^" + instruction + "$");
              assertThat(bug.evidence().program().lines().count()).isLessThan(40);
              assertThat(bug.evidence().trace()).contains("lit");
            });
  }
}
