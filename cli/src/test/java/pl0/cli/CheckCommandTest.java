package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static pl0.base.testing.TestFiles.write;
import static pl0.cli.Pl0.inProcess;

import com.google.gson.JsonParser;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.base.testing.Wire;

class CheckCommandTest {
  @TempDir Path folder;

  @Test
  void textShowsTheLineAndACaret() {
    assertThat(inProcess("const 长度 = 1;\n\t! 长度 + 长渡.", "check", "-").out())
        .startsWith(
            """
        error[E11]: `长渡` is not declared
         --> <stdin>:2:9
          |
        2 |     ! 长度 + 长渡.
          |              ^^^^
          = help: did you mean `长度`?
        """);
  }

  @Test
  void conciseAndJsonCountCharactersFromOne() {
    assertThat(inProcess("{😀} ! 1 +.", "check", "--format", "concise", "-").out())
        .matches("<stdin>:1:10: error: expected a number.* \\[E24]\n");
    Pl0.Result result = inProcess("{😀} ! \"a\" + 99999999999.", "check", "--format=json", "-");
    assertThat(result.status()).isEqualTo(1);
    assertThat(JsonParser.parseString(result.out()))
        .isEqualTo(
            Wire.json(
                "[{'file': '<stdin>', 'line': 1, 'column': 13, 'endLine': 1, 'endColumn': 24, 'severity': 'error', 'code': 'E30', 'message': %s}]",
                "`99999999999` is too large: the largest integer is 2147483647"));
  }

  @Test
  void programTextCannotSteerTheTerminal() {
    assertThat(inProcess("! \u001B[2J.", "check", "-").out())
        .contains("U+001B")
        .doesNotContain("\u001B");
  }

  @Test
  void anUnreadableFileDoesNotStopTheOthers() {
    write(folder.resolve("a.pl0"), "\0\0\1\2\3");
    write(folder.resolve("sub/b.PL0"), "! x.");
    write(folder.resolve("notes.txt"), "not a program");
    Pl0.Result result =
        inProcess("", "check", "--format", "concise", folder.resolve("absent.pl0"), folder);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).contains("b.PL0:1:3").hasLineCount(1);
    assertThat(result.err()).contains("absent.pl0: no such file", "a.pl0: this is a binary file");
  }

  @Test
  void aFolderWithNoProgramIsWrongUsage() {
    Pl0.Result result = inProcess("", "check", folder);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("holds no .pl0 file");
  }

  @Test
  void aFlagBeatsACommentWhichBeatsTheNearestProjectFile() {
    write(folder.resolve("pl0.json"), "{\"dialect\": \"any\"}");
    write(folder.resolve("course/pl0.json"), "\uFEFF{\"dialect\": \"classic\"}");
    Path plain = write(folder.resolve("course/week1/a.pl0"), "! 1.");
    Path commented =
        write(folder.resolve("course/b.pl0"), "(* pl0: dialect = tinypl0, limits=none *) ! 5000.");
    assertThat(inProcess("", "check", plain).out()).contains("E19");
    assertThat(inProcess("", "check", commented).status()).isZero();
    assertThat(inProcess("", "check", "--limits", "wirth", commented).out()).contains("E30");
    assertThat(inProcess("", "check", "--dialect", "classic", commented).out()).contains("E19");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"dialekt\": 1}|unknown key `dialekt`; choose from: dialect, limits",
        "{\"limits\": 3}|choose from: none, wirth",
        "{\"features\": {\"elze\": true}}|unknown feature `elze`",
        "{\"dialect\" \"x\"}|not valid JSON, near line 1",
        "[1]|must hold a JSON object"
      })
  void aBadProjectFileIsExplained(String json, String message) {
    write(folder.resolve("pl0.json"), json);
    Pl0.Result result = inProcess("", "check", write(folder.resolve("a.pl0"), "! 1."));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("pl0.json", message);
  }

  @Test
  void takesWhatDosAndWordProcessorsLeave() {
    assertThat(inProcess("!\u00A01\r.\r\n\u001A", "check", "--dialect", "tinypl0", "-").status())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "chek a|unknown command `chek`",
        "check|Missing required parameter",
        "check --dialect x -|unknown dialect `x`",
        "check --encoding x -|unknown encoding",
        "run --max-steps -1 -|negative"
      })
  void wrongUsageIsExplained(String commandLine, String message) {
    Pl0.Result result = inProcess("", (Object[]) commandLine.split(" ", -1));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }

  @Test
  void helpAndVersionGoToStdout() {
    assertThat(inProcess("", "--help").out()).contains("check", "run-pcode");
    assertThat(inProcess("", "lsp", "--check", "--help").out()).contains("--format");
    assertThat(inProcess("", "lsp", "--version").out()).startsWith("pl0 ");
  }
}
