package pl0.compiler.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.base.language.SafeFixes;
import pl0.base.settings.Configuration;
import pl0.base.text.TextEdit;
import pl0.compiler.Analysis;
import pl0.compiler.language.Pl0Snapshot;

class FixesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "var a; begin ? a; zz := a end.|0|var a, zz; begin ? a; zz := a end.",
        "CONST k = 1;¶BEGIN zz := k END.|0|CONST k = 1;¶VAR zz;¶BEGIN zz := k END.",
        "procedure p; zz := 1; call p.|0|procedure p; var zz; zz := 1; call p.",
        "procedure p; zz := 1; call p.|1|var zz;¶procedure p; zz := 1; call p.",
        "var c: char; ? c, zz.|0|var c: char; zz: integer; ? c, zz.",
        "var count; cuont := 1.|0|var count; count := 1.",
        "var a, b; ? b.|0|var b; ? b.",
        "var a, b; ? a.|0|var a; ? a.",
        "var a: char; b: char; ? a.|0|var a: char; ? a.",
        "const k = 1;¶! 1.|0|! 1.",
        "procedure p;¶  ! 2;¶! 1.|0|! 1.",
        "begin¶  if 1 = 1 then ! 1¶end.|0|begin¶  (* pl0: allow=constant-condition *)¶  if 1 = 1 then ! 1¶end.",
        "! 1 / 0.|1|(* pl0: allow-file=division-by-zero *)¶! 1 / 0.",
        "(* pl0: dialect=classic *) ! 1.|0|(* pl0: dialect=extended *) ! 1."
      })
  void mends(String before, int choice, String after) {
    Analysis analysis = Analysis.of(before.replace('¶', '\n'), Configuration.DEFAULT);
    String fixed =
        TextEdit.applyAll(
            analysis.source().text(),
            Fixes.of(analysis.diagnostics().get(0), analysis).get(choice).edits());
    assertThat(fixed).isEqualTo(after.replace('¶', '\n'));
    assertThat(analysis.withText(fixed).diagnostics())
        .noneMatch(left -> left.problem() == analysis.diagnostics().get(0).problem());
  }

  @Test
  void safeFixesLeaveGuessesAndProceduresAlone() {
    assertThat(
            safelyFixed(
                "var a, b, c;\nprocedure p; ;\nbegin\n  a = 1\n  a := 2;\n  whlie a < 3 do a := a + 1；\nend"))
        .isEqualTo(
            "var a;\nprocedure p; ;\nbegin\n  a := 1;\n  a := 2;\n  while a < 3 do a := a + 1;\nend.");
    assertThat(safelyFixed("var a, b; a := 1 2.")).isEqualTo("var a, b; a := 1 2.");
    assertThat(safelyFixed("var a, { why } b; ? a.")).contains("why");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var x; begin ? x; if (x > 0) {\n ! 1;\n}\n! 2 end.",
        "var x; begin ? x; while (x > 0) { x := x - 1 }\n! 2 end.",
        "var x; begin x := x // 2;\n! x end.",
        "var x; begin x =+ 1; x =- 1 end.",
        "var x,\n  y, (* later *)\n  z;\n? x, z."
      })
  void leavesAloneWhatMayMeanSomethingElse(String text) {
    assertThat(Analysis.of(text, Configuration.DEFAULT).diagnostics()).isNotEmpty();
    assertThat(safelyFixed(text)).isEqualTo(text);
  }

  private static String safelyFixed(String text) {
    return SafeFixes.applyTo(new Pl0Snapshot(Analysis.of(text, Configuration.DEFAULT)))
        .source()
        .text();
  }
}
