package pl0.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Fix;
import pl0.base.settings.Configuration;
import pl0.base.settings.SettingsLayer;
import pl0.base.text.TextEdit;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.settings.Settings;
import pl0.compiler.testing.CoursePrograms;
import pl0.compiler.testing.Transcript;
import pl0.vm.Fault;

/** Programs from real courses. */
class CourseCorpusTest {
  @ParameterizedTest
  @CsvSource({"ANY, 80", "EXTENDED, 68"})
  void mostAreAcceptedAndThoseRun(Dialect dialect, int leastPercent) {
    Map<String, String> programs = CoursePrograms.valid();
    List<Analysis> accepted =
        programs.values().stream()
            .map(text -> Analysis.of(text, Settings.demanding(dialect)))
            .filter(analysis -> analysis.errors().isEmpty())
            .toList();
    System.out.printf(
        ">> course programs accepted by %s: %d of %d%n",
        dialect.id(), accepted.size(), programs.size());
    assertThat(accepted.size() * 100).isGreaterThanOrEqualTo(leastPercent * programs.size());
    for (Analysis analysis : accepted) {
      Transcript run = Transcript.of(analysis, "5 3 7 2 9 4 6 0 ".repeat(5), 2_000_000);
      assertThat(run.faultKind())
          .as(analysis.source().text())
          .isNotIn(Fault.Kind.STACK_OVERFLOW, Fault.Kind.BAD_CODE);
    }
  }

  @Test
  void everySuggestedDialectAcceptsTheFile() {
    for (String text : CoursePrograms.valid().values()) {
      List<Diagnostic> errors =
          Analysis.of(
                  text,
                  new Configuration(
                      SettingsLayer.NONE,
                      SettingsLayer.NONE,
                      Settings.demanding(Dialect.CLASSIC).flags()))
              .errors();
      boolean isValid = Analysis.of(text, Settings.demanding(Dialect.ANY)).errors().isEmpty();
      for (Fix fix : isValid && !errors.isEmpty() ? errors.get(0).fixes() : List.<Fix>of()) {
        if (fix.title().key().equals("pl0.fix.switch-dialect")) {
          assertThat(
                  Analysis.of(TextEdit.applyAll(text, fix.edits()), Configuration.DEFAULT).errors())
              .as(text)
              .isEmpty();
        }
      }
    }
  }
}
