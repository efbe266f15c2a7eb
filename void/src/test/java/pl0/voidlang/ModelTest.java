package pl0.voidlang;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.running.Engine;

/** Cells, the undo log and the translation must do what a plain stack of tables does. */
class ModelTest {
  @Test
  void generatedProgramsPrintWhatTheModelDoes() {
    int lines = 0;
    int seeds = Integer.getInteger("pl0.seeds", 400);
    for (int seed = 0; seed < seeds; seed++) {
      GeneratedProgram program = new GeneratedProgram(seed);
      String formatted = Cases.formatted(program.source);
      assertThat(formatted).isNotEqualTo(program.source);
      assertThat(Cases.run(program.source, Engine.INTERPRETER).output())
          .as("seed %d:%n%s", seed, formatted)
          .isEqualTo(program.expected);
      assertThat(Cases.run(formatted, Engine.JIT).output())
          .as("seed %d, translated:%n%s", seed, formatted)
          .isEqualTo(program.expected);
      assertThat(Cases.analyse(formatted).diagnostics()).noneMatch(Diagnostic::isError);
      lines += (int) program.expected.lines().count();
    }
    assertThat(lines).isGreaterThan(10 * seeds);
  }
}
