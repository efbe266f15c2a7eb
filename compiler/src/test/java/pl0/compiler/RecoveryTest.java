package pl0.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Fix;
import pl0.base.files.TextFile;
import pl0.base.text.SourceText;
import pl0.base.text.TextEdit;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.fixes.Fixes;
import pl0.compiler.settings.Settings;
import pl0.compiler.testing.CoreOracle;
import pl0.compiler.testing.CorePrograms;
import pl0.compiler.testing.CoursePrograms;
import pl0.compiler.testing.Mistake;

/**
 * Measures error recovery on seeded one-token mistakes, and holds the figures in the manual to
 * them.
 */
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
        CoursePrograms.valid().values().stream()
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
    measure("from courses", programs, dialect);
  }

  private static void measure(String label, List<String> programs, Dialect dialect) {
    RecoveryCounts counts = new RecoveryCounts(dialect);
    Random random = new Random(1976);
    for (String program : programs) {
      assertThat(counts.errors(program)).as(program).isEmpty();
    }
    while (counts.mistakes < MISTAKES) {
      String program = programs.get(random.nextInt(programs.size()));
      counts.tryOne(program, Mistake.random(program, 0, program.length(), random), random);
    }
    String row =
        String.format(
            Locale.ROOT,
            "| %d %s | `%s` | %.1f%% | %.1f%% | %d | %.1f%% | %.1f%% |",
            programs.size(),
            label,
            dialect.id(),
            percent(counts.single),
            percent(counts.near),
            counts.silent.size(),
            100.0 * counts.secondFound / counts.pairs,
            percent(counts.fixed));
    System.out.println(row);
    Path manual = Path.of(System.getProperty("pl0.root"), "docs", "performance.md");
    assertThat(TextFile.read(manual).text().lines().filter(line -> line.startsWith("|")))
        .contains(row);
  }

  private static double percent(int count) {
    return 100.0 * count / MISTAKES;
  }

  private static final class RecoveryCounts {
    final Dialect dialect;
    final List<String> silent = new ArrayList<>();
    int mistakes;
    int single;
    int near;
    int fixed;
    int pairs;
    int secondFound;

    RecoveryCounts(Dialect dialect) {
      this.dialect = dialect;
    }

    List<Diagnostic> errors(String text) {
      return Analysis.of(text, Settings.demanding(dialect)).errors();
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
        if (Analysis.of(text, Settings.demanding(dialect)).diagnostics().stream()
            .noneMatch(warning -> warning.problem() == Problem.STRAY_SIGN)) {
          silent.add(text);
        }
        return;
      }
      single += errors.size() == 1 ? 1 : 0;
      near += errors.size() == 1 && hasErrorNear(errors, text, mistake.line(program)) ? 1 : 0;
      List<Fix> fixes = Fixes.of(errors.get(0), Analysis.of(text, Settings.demanding(dialect)));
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
