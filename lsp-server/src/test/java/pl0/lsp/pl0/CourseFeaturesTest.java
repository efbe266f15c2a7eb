package pl0.lsp.pl0;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import pl0.base.messages.UserError;
import pl0.base.text.TextEdit;
import pl0.compiler.Analysis;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.settings.Settings;
import pl0.lsp.testing.LspClient;

/** The editor on a course's code and syntax. */
class CourseFeaturesTest {
  private static String renamed(String marked, String newName) {
    String text = marked.replace("$", "");
    return TextEdit.applyAll(
        text,
        Rename.edits(
            Analysis.of(text, Settings.demanding(Dialect.ANY)), marked.indexOf('$'), newName));
  }

  @Test
  void eachPartOfAQualifiedNameIsRenamedAlone() {
    String program = "var x; procedure p; var x; ::p::x := ::x + p::x; call p.";
    assertThat(renamed(program.replace("+ p", "+ $p"), "run"))
        .isEqualTo("var x; procedure run; var x; ::run::x := ::x + run::x; call run.");
    assertThat(renamed(program.replace("::x +", "::$x +"), "y"))
        .isEqualTo("var y; procedure p; var x; ::p::x := ::y + p::x; call p.");
  }

  @Test
  void aLoopsCounterIsRenamedOnlyThere() {
    String program =
        "var i, n; begin for (var $i: (0, n)) ! i; for (var i: (0, 2)) ! i; i := 1 end.";
    assertThat(renamed(program, "k"))
        .isEqualTo("var i, n; begin for (var k: (0, n)) ! k; for (var i: (0, 2)) ! i; i := 1 end.");
    assertThatThrownBy(() -> renamed(program, "n")).isInstanceOf(UserError.class);
  }

  @Test
  void aCodeFileHasDiagnosticsAndHovers() {
    try (LspClient client = LspClient.start().initialize()) {
      String uri = "file:///course/a.pcode";
      assertThat(LspClient.errorCodes(client.open(uri, "7 0 13\n6 0 4\n3 0 9\n9 0 1\n9 0 3\n")))
          .containsExactly("E75");
      assertThat(client.requestAt("hover", uri, 3, 0).toString()).contains("print", "ucf-2024");
    }
  }
}
