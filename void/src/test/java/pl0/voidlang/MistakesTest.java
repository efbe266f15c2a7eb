package pl0.voidlang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.language.Snapshot;
import pl0.base.running.Engine;
import pl0.base.text.TextEdit;
import pl0.voidlang.diagnostics.VoidProblem;

/** One mistake gives one message, and its first fix mends it. */
class MistakesTest {
  static List<Cases.Case> mistakes() {
    return Cases.in("mistakes.txt");
  }

  /**
   * A verdict is the problem and its line. The text is the program after the fix, if there is one.
   */
  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeGetsOneMessage(Cases.Case mistake) {
    Snapshot snapshot = Cases.analyse(mistake.program());
    assertThat(
            snapshot.diagnostics().stream()
                .map(
                    found ->
                        found.problem().name()
                            + " "
                            + (snapshot.source().lineOf(found.span().start()) + 1)))
        .isEqualTo(mistake.verdict().isEmpty() ? List.of() : List.of(mistake.verdict()));
    for (Diagnostic found : snapshot.diagnostics()) {
      assertThat(found.help()).isNotEqualTo(found.message());
      assertThat(found.fullMessage()).doesNotContainPattern("\\{\\d}");
      String fixed =
          found.fixes().isEmpty()
              ? ""
              : TextEdit.applyAll(mistake.program(), found.fixes().get(0).edits());
      assertThat(Cases.formatted(fixed)).isEqualTo(mistake.text());
      assertThat(Cases.analyse(fixed).diagnostics()).isEmpty();
    }
  }

  @Test
  void everyProblemHasACase() {
    Set<String> tested = new HashSet<>(Set.of("NESTED_TOO_DEEPLY"));
    mistakes().forEach(mistake -> tested.add(mistake.verdict().split(" ", -1)[0]));
    assertThat(tested).containsAll(Stream.of(VoidProblem.values()).map(VoidProblem::name).toList());
  }

  @Test
  void separateMistakesAreAllFound() {
    assertThat(Cases.analyse("print 1 / 2\npritn 3\nprint (4\nprint #nothing\n").diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("E104", "undefined-function", "E107", "unset-variable");
  }

  @Test
  void aCallThatMustFailStillRunsAndThenExplainsItself() {
    Cases.Run run = Cases.run("#v = (1 | 2)\nprint 1\nprint #v.dim - 1\n", Engine.AUTO);
    assertThat(run.output()).isEqualTo("1\n");
    assertThat(run.result().failure().help()).hasToString("end the call with `!`");
  }

  @Test
  void aNameThatIsSetNowhereIsReportedOnce() {
    assertThat(Cases.analyse("pritn 1\npritn 2\n").diagnostics()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"typeOf 1, true", "typeOf 1 + 2, false", "typeOf 1 > 2, false", "typeOf - 1, false"})
  void aCallIsEndedUnaskedOnlyIfThereIsOnePlaceForThat(String condition, boolean isSafe) {
    assertThat(
            Cases.analyse("if " + condition + " { print 1 }")
                .diagnostics()
                .get(0)
                .fixes()
                .get(0)
                .isSafe())
        .isEqualTo(isSafe);
  }
}
