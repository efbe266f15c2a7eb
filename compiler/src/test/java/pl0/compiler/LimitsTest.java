package pl0.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.ProblemKind;
import pl0.base.settings.Configuration;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.settings.Settings;
import pl0.compiler.testing.Transcript;

class LimitsTest {
  private static List<ProblemKind> problems(String text, Dialect dialect) {
    Analysis analysis = Analysis.of(text, Settings.demanding(dialect));
    assertThat(analysis.compiled().code()).isNotEmpty();
    return analysis.errors().stream().map(Diagnostic::problem).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "! |(|1|)",
        "|begin |! 1| end",
        "|if 1 = 1 then |! 1|",
        "|procedure p; |! 1|; ! 1",
        "! 1 * |-|1|",
        "var a[1]; ! |a[|0|]",
        "if |not |1 = 1 then|"
      })
  void nestingEndsAtAThousandLevels(String prefix, String opening, String core, String closing) {
    IntFunction<String> nested =
        depth ->
            Objects.toString(prefix, "")
                + " "
                + (opening + " ").repeat(depth)
                + core
                + (" " + Objects.toString(closing, "")).repeat(depth)
                + ".";
    assertThat(problems(nested.apply(1000), Dialect.EXTENDED)).isEmpty();
    assertThat(problems(nested.apply(1001), Dialect.EXTENDED))
        .containsExactly(Problem.NESTED_TOO_DEEPLY);
    assertThat(problems(nested.apply(50_000), Dialect.EXTENDED))
        .containsExactly(Problem.NESTED_TOO_DEEPLY);
  }

  @Test
  void aProgramThatIsNestedTooDeeplyGetsNoWarnings() {
    String deep = "(".repeat(1001) + "1" + ")".repeat(1001);
    String text =
        "const a = 1; procedure p; ! 2; procedure q; ! "
            + deep
            + "; begin call p; call q; ! a end.";
    assertThat(Analysis.of(text, Configuration.DEFAULT).diagnostics())
        .map(Diagnostic::problem)
        .containsExactly(Problem.NESTED_TOO_DEEPLY);
  }

  @Test
  void chainsAreNotNesting() {
    String text =
        "begin ! 0"
            + " + 1".repeat(100_000)
            + "; "
            + "if 1 = 0 then ! 0 else ".repeat(20_000)
            + "! 7 end.";
    assertThat(Transcript.of(Analysis.of(text, Configuration.DEFAULT), "", 1_000_000).output())
        .isEqualTo("100000\n7\n");
  }

  @Test
  void wirthsTablesHold100NamesAnd200Instructions() {
    IntFunction<String> names =
        count ->
            IntStream.range(0, count)
                .mapToObj(i -> "v" + i)
                .collect(Collectors.joining(", ", "var ", ";."));
    assertThat(problems(names.apply(100), Dialect.TINYPL0)).isEmpty();
    assertThat(problems(names.apply(101), Dialect.TINYPL0))
        .containsExactly(Problem.NAMES_OVER_WIRTH_LIMIT);
    assertThat(problems("begin " + "! 1;".repeat(97) + "! -1 end.", Dialect.TINYPL0)).isEmpty();
    assertThat(problems("begin " + "! 1;".repeat(99) + "end.", Dialect.TINYPL0))
        .containsExactly(Problem.CODE_OVER_WIRTH_LIMIT);
  }
}
