package pl0.lsp.pl0;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.language.Ast;
import pl0.base.settings.Configuration;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.compiler.Analysis;
import pl0.compiler.fixes.Fixes;
import pl0.compiler.stages.AstBuilder;
import pl0.compiler.testing.Fixture;
import pl0.compiler.testing.Mistake;
import pl0.lsp.features.EditorFeatures;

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
    Pl0Features features = new Pl0Features(analysis);
    checkOutline(features.outline(), all);
    checkNesting(AstBuilder.treeOf(analysis.syntax()), all);
    assertThat(Colours.in(analysis, all))
        .map(piece -> piece.span().start())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(features.folds()).allMatch(fold -> fold.lastLine() < analysis.source().lineCount());
    for (Diagnostic diagnostic : analysis.diagnostics()) {
      Fixes.of(diagnostic, analysis)
          .forEach(
              fix ->
                  assertThat(TextEdit.applyAll(analysis.source().text(), fix.edits()))
                      .isNotEqualTo(analysis.source().text()));
    }
    for (int offset = 0; offset <= all.end(); offset++) {
      assertThat(Completions.at(analysis, offset))
          .map(EditorFeatures.Completion::label)
          .noneMatch(String::isBlank);
      assertThat(features.selections(offset)).endsWith(all);
      Hovers.at(analysis, offset);
      Signatures.at(analysis, offset);
      EditorFeatures.Declaration routine = features.routineAt(offset);
      for (boolean incoming : routine == null ? List.<Boolean>of() : List.of(true, false)) {
        assertThat(features.calls(routine.nameSpan().start(), incoming))
            .noneMatch(calls -> calls.sites().isEmpty());
      }
    }
  }

  private static void checkOutline(List<EditorFeatures.Declaration> entries, Span all) {
    for (EditorFeatures.Declaration entry : entries) {
      assertThat(entry.name()).isNotBlank();
      assertThat(entry.whole().contains(entry.nameSpan()) && all.contains(entry.whole())).isTrue();
      checkOutline(entry.children(), all);
    }
  }

  private static void checkNesting(Ast node, Span around) {
    assertThat(node.span().length() == 0 || around.contains(node.span()))
        .as("%s in %s", node, around)
        .isTrue();
    node.children().forEach(child -> checkNesting(child, node.span()));
  }
}
