package pl0.lsp.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pl0.compiler.Analysis;
import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.fixes.Fixes;
import pl0.compiler.names.Place;
import pl0.compiler.settings.Configuration;
import pl0.compiler.stages.Ast;
import pl0.compiler.testing.Fixture;
import pl0.compiler.testing.Mistake;
import pl0.compiler.text.Span;
import pl0.compiler.text.TextEdit;

class BrokenFilesTest {
  @Test
  void everyFeatureAnswersWithinTheText() {
    Random random = new Random(7);
    for (Fixture fixture : Fixture.all()) {
      String whole = fixture.source();
      for (String text :
          List.of(
              whole,
              whole.substring(0, random.nextInt(whole.length())),
              Mistake.random(whole, 0, whole.length(), random).applyTo(whole))) {
        // Under htw, hovers come from the other code generator.
        String prefix = random.nextBoolean() ? "(* pl0: dialect=htw *)" : "";
        assertThatCode(() -> check(Analysis.of(prefix + text, Configuration.DEFAULT)))
            .as(text)
            .doesNotThrowAnyException();
      }
    }
  }

  private static void check(Analysis analysis) {
    Span all = new Span(0, analysis.source().length());
    Outline.forEach(
        Outline.of(analysis.main()),
        "",
        (entry, container) -> {
          assertThat(entry.symbol().name()).isNotBlank();
          assertThat(entry.whole().contains(entry.name()) && all.contains(entry.whole())).isTrue();
        });
    checkNesting(Ast.of(analysis.syntax()), all);
    assertThat(Colouring.in(analysis, all))
        .map(piece -> piece.span().start())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(Structure.folds(analysis))
        .allMatch(fold -> fold.lastLine() < analysis.source().lineCount());
    for (Diagnostic diagnostic : analysis.diagnostics()) {
      Fixes.of(diagnostic, analysis)
          .forEach(
              fix ->
                  assertThat(TextEdit.applyAll(analysis.source().text(), fix.edits()))
                      .isNotEqualTo(analysis.source().text()));
    }
    for (int offset = 0; offset <= all.end(); offset++) {
      assertThat(Completions.at(analysis, offset))
          .map(Completions.Item::label)
          .noneMatch(String::isBlank);
      assertThat(Structure.selections(analysis, offset)).endsWith(all);
      Hovers.at(analysis, offset);
      Signatures.at(analysis, offset);
      Place routine = Calls.routineAt(analysis, offset);
      if (routine != null) {
        assertThat(Stream.concat(Calls.into(routine).stream(), Calls.outOf(routine).stream()))
            .noneMatch(calls -> calls.sites().isEmpty());
      }
    }
  }

  private static void checkNesting(Ast node, Span around) {
    assertThat(node.span().length() == 0 || around.contains(node.span()))
        .as("%s in %s", node, around)
        .isTrue();
    node.children().forEach(child -> checkNesting(child, node.span()));
  }
}
