package pl0.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.diagnostics.Fix;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.settings.Configuration;
import pl0.compiler.settings.Layer;
import pl0.compiler.testing.Corpus;
import pl0.compiler.testing.Transcript;
import pl0.compiler.text.TextEdit;

/** Programs from real courses. */
class CourseCorpusTest {
  @ParameterizedTest
  @CsvSource({"ANY, 80", "EXTENDED, 68"})
  void mostAreAcceptedAndThoseRun(Dialect dialect, int leastPercent) {
    Map<String, String> programs = Corpus.validCoursePrograms();
    List<Analysis> accepted =
        programs.values().stream()
            .map(text -> Analysis.of(text, Configuration.of(dialect)))
            .filter(analysis -> analysis.errors().isEmpty())
            .toList();
    System.out.printf(
        ">> course programs accepted by %s: %d of %d%n",
        dialect.id(), accepted.size(), programs.size());
    assertThat(accepted.size() * 100).isGreaterThanOrEqualTo(leastPercent * programs.size());
    for (Analysis analysis : accepted) {
      assertThat(Transcript.of(analysis, "5 3 7 2 9 4 6 0 ".repeat(5), 2_000_000).fault())
          .as(analysis.source().text())
          .matches("|(division by zero|the input|step limit|index).*");
    }
  }

  @Test
  void everySuggestedDialectAcceptsTheFile() {
    for (String text : Corpus.validCoursePrograms().values()) {
      List<Diagnostic> errors =
          Analysis.of(
                  text,
                  new Configuration(Layer.NONE, Layer.NONE, Layer.of("", Dialect.CLASSIC, null)))
              .errors();
      boolean isValid = Analysis.of(text, Configuration.of(Dialect.ANY)).errors().isEmpty();
      for (Fix fix : isValid && !errors.isEmpty() ? errors.get(0).fixes() : List.<Fix>of()) {
        if (fix.title().startsWith("switch")) {
          assertThat(
                  Analysis.of(TextEdit.applyAll(text, fix.edits()), Configuration.DEFAULT).errors())
              .as(text)
              .isEmpty();
        }
      }
    }
  }
}
