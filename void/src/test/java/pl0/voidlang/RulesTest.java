package pl0.voidlang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.running.Engine;
import pl0.base.testing.Corpus;
import pl0.voidlang.library.Library;

/** Each rule of the language, in both engines, and again after formatting. */
class RulesTest {
  static List<Cases.Case> rules() {
    return Cases.in("rules.txt");
  }

  /** A verdict is a part of the run-time error's message. */
  @ParameterizedTest
  @MethodSource("rules")
  void aProgramPrintsWhatItsRuleSays(Cases.Case rule) {
    for (String text :
        List.of(
            rule.program(),
            Cases.formatted(rule.program()),
            rule.program().replace("\n", "\r\n"))) {
      for (Engine engine : List.of(Engine.INTERPRETER, Engine.JIT)) {
        Cases.Run run = Cases.run(text, engine);
        assertThat(run.output()).isEqualTo(rule.text());
        if (rule.verdict().isEmpty()) {
          assertThat(run.result().failure()).isNull();
        } else {
          assertThat(run.result().status()).isEqualTo(99);
          assertThat(run.result().failure().message().toString()).contains(rule.verdict());
        }
      }
    }
  }

  /** A block that runs three times is translated after the first. */
  @ParameterizedTest
  @MethodSource("rules")
  void aTranslationDoesWhatTheInterpreterDoes(Cases.Case rule) {
    String repeated = "for each \\round in (1 | 2 | 3) do {\n" + rule.program() + "}\n";
    assertThat(Cases.run(repeated, Engine.JIT).output())
        .isEqualTo(Cases.run(repeated, Engine.INTERPRETER).output());
  }

  @ParameterizedTest
  @MethodSource("rules")
  void theChecksFindNoErrorInAProgramThatEndsWell(Cases.Case rule) {
    boolean endsWell = rule.verdict().isEmpty();
    assertThat(Cases.analyse(rule.program()).diagnostics())
        .noneMatch(problem -> problem.isError() && (endsWell || !problem.problem().isLint()));
  }

  @Test
  void everyBuiltinHasItsHelpAndIsTested() {
    String all = rules().stream().map(Cases.Case::program).collect(Collectors.joining());
    assertThat(Library.ALL)
        .allSatisfy(
            builtin -> {
              assertThat(builtin.help().toString()).isNotBlank();
              assertThat(all).containsPattern("\\b" + builtin.signature.name() + "\\b");
            });
  }

  @Test
  void thePapersProgramsPrintWhatItSays() throws IOException {
    try (Stream<Path> files = Files.list(Corpus.folder("void"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".void")))
          .hasSize(11)
          .allSatisfy(
              file -> {
                String expected =
                    Corpus.read(Path.of(file.toString().replaceFirst("void$", "out")));
                assertThat(Cases.run(Corpus.read(file), Engine.AUTO).output()).isEqualTo(expected);
                assertThat(Cases.run(Cases.formatted(Corpus.read(file)), Engine.JIT).output())
                    .isEqualTo(expected);
                assertThat(Cases.analyse(Corpus.read(file)).diagnostics())
                    .noneMatch(Diagnostic::isError);
              });
    }
  }
}
