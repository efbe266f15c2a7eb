package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static pl0.base.testing.TestFiles.write;
import static pl0.base.testing.Wire.text;
import static pl0.cli.Pl0.inProcess;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl0.base.testing.Wire;
import pl0.compiler.diagnostics.Problem;

/** Lint settings, the CI reports, fixing and formatting. */
class LintCommandsTest {
  private static final String WARNED = "var x; procedure p; var x; begin x := 1; ! x end; call p.";

  @TempDir Path folder;

  @Test
  void warningsFailOnlyWhenStrict() {
    assertThat(inProcess(WARNED, "check", "-"))
        .matches(
            result ->
                result.status() == 0
                    && result.out().endsWith("Checked 1 file: 0 errors, 1 warning.\n"));
    assertThat(inProcess(WARNED, "check", "--strict", "-").status()).isEqualTo(1);
  }

  @Test
  void aProjectSetsSeveritiesButCannotKeepAProgramFromRunning() {
    write(
        folder.resolve("pl0.json"),
        "{\"lint\": {\"unused-variable\": \"off\", \"shadowed-name\": \"error\"}}");
    Path file = write(folder.resolve("a.pl0"), WARNED);
    assertThat(inProcess("", "check", "--format=concise", file).out())
        .endsWith(":1:25: error: `x` hides an outer variable of the same name [shadowed-name]\n")
        .hasLineCount(1);
    assertThat(inProcess("", "run", file).status()).isZero();
  }

  @Test
  void compiledCodeIsCheckedOnlyByNameAndNeverFormatted() {
    Path code = write(folder.resolve("a.pcode"), "int 0 3\nopr 0 2\nopr 0 0\n");
    write(folder.resolve("a.pl0"), "! 1.");
    assertThat(inProcess("", "format", code).err()).contains("this is compiled code");
    assertThat(inProcess("", "check", code).out()).contains("E73");
    assertThat(inProcess("", "check", folder).status()).isZero();
  }

  @Test
  void manyFilesComeInOrderWithoutTheExcluded() {
    write(folder.resolve("pl0.json"), "{\"exclude\": [\"wrong\", \"sub/*.old.pl0\"]}");
    List<String> names =
        IntStream.range(100, 300).mapToObj(number -> "sub/" + number + ".pl0").toList();
    Stream.concat(names.stream(), Stream.of("wrong/a.pl0", "sub/wrong/b.pl0", "sub/c.old.pl0"))
        .forEach(name -> write(folder.resolve(name), "! x."));
    assertThat(
            inProcess("", "check", "--format=concise", folder)
                .out()
                .lines()
                .map(line -> line.substring(folder.toString().length() + 1, line.indexOf(":1:"))))
        .containsExactlyElementsOf(names);
  }

  @Test
  void ciReportsEscapeNamesAndMessages() {
    Path file = write(folder.resolve("a, b:%\n::x.pl0"), "! 1 % 2.");
    assertThat(inProcess("", "check", "--dialect=htw", "--format=github", file).out())
        .hasLineCount(1)
        .contains(
            "a%2C b%3A%25%0A%3A%3Ax.pl0,line=1,endLine=1,col=5,endColumn=6,title=E40::`mod`, `%25` or");
    JsonElement run =
        Wire.at(
            JsonParser.parseString(
                inProcess("", "check", "--dialect=htw", "--format=sarif", file).out()),
            "runs.0");
    assertThat(text(run, "tool.driver.rules.0.id"))
        .isEqualTo(text(run, "results.0.ruleId"))
        .isEqualTo("E40");
    assertThat(
            Path.of(
                URI.create(
                    text(run, "results.0.locations.0.physicalLocation.artifactLocation.uri"))))
        .isEqualTo(file);
  }

  @Test
  void fixingAndFormattingKeepEncodingLineEndsAndLinks() throws IOException {
    Charset gbk = Charset.forName("GBK");
    Path file = Files.write(folder.resolve("a.txt"), "{计算}\r\nbegin !1\r\n!2 end".getBytes(gbk));
    Path link = Files.createSymbolicLink(folder.resolve("link.pl0"), file);
    assertThat(inProcess("", "format", link).err()).contains("link.pl0:2:9: left as it is");
    assertThat(inProcess("", "check", "--fix", link).out())
        .isEqualTo("Checked 1 file and fixed 1: no problems.\n");
    assertThat(inProcess("", "format", "--check", link))
        .isEqualTo(new Pl0.Result(1, link + "\n", ""));
    assertThat(inProcess("", "format", "--indent=4", link).status()).isZero();
    assertThat(file)
        .hasBinaryContent("{计算}\r\nbegin\r\n    ! 1;\r\n    ! 2\r\nend.\r\n".getBytes(gbk));
    assertThat(link).isSymbolicLink();
  }

  @Test
  void aFileThatWouldLoseBytesIsLeftAlone() throws IOException {
    byte[] bytes = {
      (byte) 0xEF, (byte) 0xBB, (byte) 0xBF, '{', (byte) 0x81, ' ', '}', '!', '1', '.'
    };
    Path file = Files.write(folder.resolve("a.pl0"), bytes);
    assertThat(inProcess("", "format", file).err()).contains("characters would be lost");
    assertThat(file).hasBinaryContent(bytes);
  }

  @Test
  void theFilterPassesBrokenTextThroughAndTheExamplesAreFormatted() {
    assertThat(inProcess("!1.", "format", "-").out()).isEqualTo("! 1.\n");
    assertThat(inProcess("!(1.", "format", "-").out()).isEqualTo("!(1.");
    assertThat(inProcess("", "format", "--check", Pl0.ROOT.resolve("examples")).out()).isEmpty();
  }

  @Test
  void everyLintIsExplainedDocumentedAndInTheSchema() throws IOException {
    assertThat(inProcess("", "explain", "e11").out())
        .startsWith("E11 (error)\n  Every name is declared");
    assertThat(inProcess("", "explain", "E999").status()).isEqualTo(2);
    assertThat(inProcess("", "explain").out()).contains(Problem.lintCodes());
    assertThat(Files.readString(Pl0.ROOT.resolve("docs/checking.md")))
        .contains(Problem.lintCodes());
    assertThat(Files.readString(Pl0.ROOT.resolve("vscode-extension/language/pl0.schema.json")))
        .contains(Problem.lintCodes());
  }
}
