package pl0.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.diagnostics.Fix;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.fixes.Fixes;
import pl0.compiler.settings.Configuration;
import pl0.compiler.testing.CoreOracle;
import pl0.compiler.testing.CorePrograms;
import pl0.compiler.testing.Corpus;
import pl0.compiler.testing.Mistake;
import pl0.compiler.text.SourceText;
import pl0.compiler.text.TextEdit;

/** Measures error recovery on seeded one-token mistakes, and prints the figures. */
class RecoveryTest {
  private static final int MISTAKES = 3000;

  @ParameterizedTest
  @EnumSource(names = {"CLASSIC", "EXTENDED"})
  void generatedPrograms(Dialect dialect) {
    List<String> programs =
        IntStream.range(0, 150)
            .mapToObj(seed -> CorePrograms.generate(seed, dialect != Dialect.CLASSIC))
            .toList();
    measure("generated", programs, dialect);
  }

  @ParameterizedTest
  @EnumSource(names = {"CLASSIC", "EXTENDED"})
  void coursePrograms(Dialect dialect) {
    List<String> programs =
        Corpus.validCoursePrograms().values().stream()
            .map(
                text ->
                    text.replaceAll("(?s)\\{.*?}|\\(\\*.*?\\*\\)|/\\*.*?\\*/", "")
                        .replaceAll("(?i)\\bwrite\\b", "!"))
            .filter(
                text ->
                    text.lines().count() > 8
                        && CoreOracle.accepts(text, dialect != Dialect.CLASSIC))
            .distinct()
            .toList();
    measure("course", programs, dialect);
  }

  private static void measure(String label, List<String> programs, Dialect dialect) {
    Tally tally = new Tally(dialect);
    Random random = new Random(1976);
    for (String program : programs) {
      assertThat(tally.errors(program)).as(program).isEmpty();
    }
    while (tally.mistakes < MISTAKES) {
      String program = programs.get(random.nextInt(programs.size()));
      tally.tryOne(program, Mistake.random(program, 0, program.length(), random), random);
    }
    System.out.printf(
        ">> recovery, %d %s programs, %s: one error %.1f%%, and near %.1f%%, unreported %d, second found %.1f%%, fixed %.1f%%%n",
        programs.size(),
        label,
        dialect.id(),
        percent(tally.single),
        percent(tally.near),
        tally.silent.size(),
        100.0 * tally.secondFound / tally.pairs,
        percent(tally.fixed));
    assertThat(percent(tally.single)).isGreaterThanOrEqualTo(90);
    assertThat(percent(tally.fixed)).isGreaterThanOrEqualTo(80);
    assertThat(percent(tally.near)).isGreaterThanOrEqualTo(80);
    assertThat(100.0 * tally.secondFound / tally.pairs).isGreaterThanOrEqualTo(95);
    if (dialect == Dialect.CLASSIC) {
      assertThat(tally.silent).isEmpty();
    }
    assertThat(tally.silent).hasSizeLessThan(MISTAKES / 200);
  }

  private static double percent(int count) {
    return 100.0 * count / MISTAKES;
  }

  private static final class Tally {
    final Dialect dialect;
    final List<String> silent = new ArrayList<>();
    int mistakes;
    int single;
    int near;
    int fixed;
    int pairs;
    int secondFound;

    Tally(Dialect dialect) {
      this.dialect = dialect;
    }

    List<Diagnostic> errors(String text) {
      return Analysis.of(text, Configuration.of(dialect)).errors();
    }

    boolean isWrong(String text) {
      return !CoreOracle.accepts(text, dialect != Dialect.CLASSIC);
    }

    void tryOne(String program, Mistake mistake, Random random) {
      String text = mistake.applyTo(program);
      if (!isWrong(text)) {
        return;
      }
      mistakes++;
      List<Diagnostic> errors = errors(text);
      if (errors.isEmpty()) {
        // In a wider dialect, a slip can be another valid construct. It must then get a warning.
        if (Analysis.of(text, Configuration.of(dialect)).diagnostics().stream()
            .noneMatch(warning -> warning.problem() == Problem.STRAY_SIGN)) {
          silent.add(text);
        }
        return;
      }
      single += errors.size() == 1 ? 1 : 0;
      near += errors.size() == 1 && hasErrorNear(errors, text, mistake.line(program)) ? 1 : 0;
      List<Fix> fixes = Fixes.of(errors.get(0), Analysis.of(text, Configuration.of(dialect)));
      fixed +=
          !fixes.isEmpty() && errors(TextEdit.applyAll(text, fixes.get(0).edits())).isEmpty()
              ? 1
              : 0;
      trySecond(program, mistake, random);
    }

    /** The second mistake is one that, on its own, gets an error on or next to its line. */
    private void trySecond(String program, Mistake first, Random random) {
      Mistake second =
          Mistake.random(
              program,
              SourceText.of(program).offsetOf(first.line(program) + 4, 0),
              program.length(),
              random);
      if (second == null || !isWrong(second.applyTo(program))) {
        return;
      }
      String alone = second.applyTo(program);
      if (hasErrorNear(errors(alone), alone, second.line(program))) {
        String both = first.applyTo(alone);
        pairs++;
        secondFound += hasErrorNear(errors(both), both, second.line(program)) ? 1 : 0;
      }
    }

    private static boolean hasErrorNear(List<Diagnostic> errors, String text, int line) {
      SourceText source = SourceText.of(text);
      return errors.stream()
          .anyMatch(error -> Math.abs(source.lineOf(error.span().start()) - line) <= 1);
    }
  }
}
