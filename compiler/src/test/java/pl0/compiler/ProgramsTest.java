package pl0.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Severity;
import pl0.base.messages.Message;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.dialect.Feature;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.testing.Fixture;
import pl0.compiler.testing.Transcript;
import pl0.vm.Instruction;
import pl0.vm.Opcode;
import pl0.vm.Operation;

/** Runs the fixtures, and holds them to covering the whole language. */
class ProgramsTest {
  static List<Fixture> fixtures() {
    return Fixture.all();
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void behavesAsMarked(Fixture fixture) {
    Analysis analysis = fixture.analysis();
    Map<String, String> sections = fixture.sections();
    assertThat(fixture.mark(shown(fixture))).as(fixture.title()).isEqualTo(fixture.marked());
    if (sections.containsKey("says")) {
      assertThat(shown(fixture).get(0).fullMessage()).contains(sections.get("says").strip());
    }
    if (sections.containsKey("fixed")) {
      assertThat(TextEdit.applyAll(fixture.source(), shown(fixture).get(0).fixes().get(0).edits()))
          .isEqualTo(sections.get("fixed"));
    }
    if (sections.containsKey("code")) {
      assertThat(analysis.compiled().code())
          .map(Instruction::toString)
          .containsExactly(sections.get("code").strip().split(",\\s+|\n", -1));
    }
    if (runs(fixture)) {
      Transcript outcome = Transcript.of(analysis, sections.getOrDefault("input", ""), 100_000_000);
      assertThat(outcome.output())
          .as(fixture.title())
          .isEqualTo(sections.getOrDefault("output", "").replace('␣', ' ').replace("⊣\n", ""));
      assertThat((outcome.status() + " " + outcome.fault()).strip())
          .as(fixture.title())
          .isEqualTo(sections.getOrDefault("fault", "0").strip());
    }
  }

  /** A fixture is about errors, unless it marks a warning or its title promises none. */
  private static List<Diagnostic> shown(Fixture fixture) {
    boolean aboutWarnings =
        fixture.title().startsWith("no warning")
            || Arrays.stream(Problem.values())
                .anyMatch(
                    problem ->
                        problem.severity() != Severity.ERROR
                            && fixture.marked().contains("«" + problem));
    return aboutWarnings ? fixture.analysis().diagnostics() : fixture.analysis().errors();
  }

  private static boolean runs(Fixture fixture) {
    return fixture.sections().containsKey("output") || fixture.sections().containsKey("fault");
  }

  @Test
  void everyGrammarRuleHasAFixture() {
    Set<NodeKind> seen = EnumSet.of(NodeKind.RUN);
    fixtures().forEach(fixture -> collect(fixture.analysis().syntax(), seen));
    assertThat(EnumSet.complementOf(EnumSet.copyOf(seen))).isEmpty();
  }

  private static void collect(Syntax syntax, Set<NodeKind> seen) {
    if (!syntax.isToken()) {
      seen.add(syntax.kind());
      syntax.children().forEach(child -> collect(child, seen));
    }
  }

  @Test
  void everyProblemHasAFixture() {
    Set<Problem> missing = EnumSet.allOf(Problem.class);
    fixtures()
        .forEach(
            fixture -> shown(fixture).forEach(diagnostic -> missing.remove(diagnostic.problem())));
    // These need a long text or a setting; see LimitsTest, BytecodeTest and
    // LintCommandsTest.
    assertThat(missing)
        .containsExactlyInAnyOrder(
            Problem.NESTED_TOO_DEEPLY,
            Problem.NAMES_OVER_WIRTH_LIMIT,
            Problem.CODE_OVER_WIRTH_LIMIT,
            Problem.NOT_ON_MACHINE,
            Problem.CODE_AS_SOURCE,
            Problem.NOT_IN_BYTECODE,
            Problem.TOO_LARGE_FOR_BYTECODE,
            Problem.SHADOWED_NAME);
  }

  @Test
  void everyDialectFeatureAndInstructionIsInAProgramThatRuns() {
    Set<Object> missing = new HashSet<>(List.of(Opcode.values()));
    missing.addAll(List.of(Operation.values()));
    missing.removeIf(
        each -> each instanceof Opcode opcode ? !opcode.isOurs() : !((Operation) each).isOurs());
    missing.addAll(List.of(Feature.values()));
    missing.addAll(List.of(Dialect.values()));
    for (Analysis analysis :
        fixtures().stream().filter(ProgramsTest::runs).map(Fixture::analysis).toList()) {
      missing.removeAll(analysis.main().routine().features());
      missing.remove(analysis.settings().dialect());
      analysis.settings().features().stream()
          .filter(feature -> feature.group() == Feature.Group.MEANING)
          .forEach(missing::remove);
      analysis
          .compiled()
          .code()
          .forEach(
              instruction ->
                  missing.removeAll(Arrays.asList(instruction.opcode(), instruction.operation())));
    }
    assertThat(missing).isEmpty();
  }

  @Test
  void everyProblemAndFeatureHasItsWords() {
    for (Problem problem : Problem.values()) {
      assertThat(problem.at(Span.at(0), "a", "b", "c").fullMessage()).isNotBlank();
      assertThat(problem.title().toString()).isNotBlank();
      assertThat(problem.explanation().toString()).hasSizeGreaterThan(20);
    }
    for (Feature feature : Feature.values()) {
      assertThat(
              feature.group() == Feature.Group.SLIP
                  ? Message.of("pl0.slip." + feature.id())
                  : feature.description())
          .asString()
          .isNotBlank();
    }
  }
}
