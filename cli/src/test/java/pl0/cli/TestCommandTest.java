package pl0.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import pl0.base.testing.TestFiles;
import pl0.base.testing.Wire;

/** {@code pl0 test} and {@code pl0 compare}, with real processes for compilers. */
class TestCommandTest {
  private static final String DOUBLING = "var x; begin ? x; ! 2 * x end.";

  @TempDir Path folder;

  private Path file(String name, String text) {
    return TestFiles.write(folder.resolve(name), text);
  }

  private Pl0.Result test(Object... options) {
    return Pl0.inProcess(
        "", Stream.concat(Stream.of("test", folder), Stream.of(options)).toArray());
  }

  /** Each case's name in the folder, and its status. */
  private List<String> statuses(Object... options) {
    Pl0.Result result =
        test(Stream.concat(Stream.of("--format=json"), Stream.of(options)).toArray());
    return JsonParser.parseString(result.out()).getAsJsonArray().asList().stream()
        .map(
            each ->
                Wire.text(each, "name").replace(folder + "/", "") + " " + Wire.text(each, "status"))
        .toList();
  }

  private String script(String body) {
    return "sh '" + file("my compiler.sh", body) + "' {source} {code}";
  }

  @Test
  void aProgramMayHaveSeveralCasesAndAnExpectedEnd() {
    file("a.pl0", DOUBLING);
    file("a.in", "1");
    file("a.out", "\uFEFF  2\r\n\r\n");
    file("a.big.in", "50");
    file("a.big.out", "1 00");
    file("a.none.status", "98");
    file("a.b.pl0", "! y.");
    file("a.b.err", "E11");
    file("c.void", "print (input) + 1");
    file("c.in", "x");
    file("c.out", "x1");
    file("d.pl0", "! 1 / 0.");
    file("d.out", "");
    file("e.pl0", "! 1.");
    assertThat(statuses())
        .containsExactly(
            "a.b.pl0 passed",
            "a.pl0 passed",
            "a.pl0 (big) failed",
            "a.pl0 (none) passed",
            "c.void passed",
            "d.pl0 failed",
            "e.pl0 skipped");
    assertThat(statuses("--exact")).contains("a.pl0 failed");
    assertThat(test().out()).contains("-1 00\n    +100", "7 tests: 4 passed, 2 failed, 1 skipped.");
  }

  @Test
  void updateWritesWhatThenPasses() {
    file("pl0.json", "{\"include\": [\"*\"]}");
    file("a.txt", "begin ! 1; ! 1 / 0 end.");
    assertThat(test().status()).isEqualTo(2);
    assertThat(test("--update").out()).contains("wrote a.out, a.status");
    assertThat(statuses()).containsExactly("a.txt passed");
    file("a.txt", "! 2.");
    test("--update");
    assertThat(folder.resolve("a.out")).hasContent("2");
    assertThat(folder.resolve("a.status")).doesNotExist();
  }

  @Test
  void programsThatRunAwayAreStopped() {
    Map.of("a.pl0", "while 1 = 1 do.", "b.void", "while True {}", "c.pl0", "! 1.")
        .forEach(
            (name, text) -> {
              file(name, text);
              file(name.charAt(0) + ".out", "1");
            });
    assertThat(statuses("--timeout=0.5"))
        .containsExactly("a.pl0 timeout", "b.void timeout", "c.pl0 passed");
    file("a.pl0", "while 1 = 1 do ! 1.");
    file("b.void", "print 1");
    assertThat(test("--timeout=60").out()).contains("prints more than");
  }

  @Test
  void otherCodeThatDoesTheSamePasses() {
    file("a.pl0", DOUBLING);
    file("wrong.pl0", "! y.");
    String adding =
        "printf 'int 0 4\\nopr 0 14\\nsto 0 3\\nlod 0 3\\nlod 0 3\\nopr 0 2\\nopr 0 15\\nopr 0 0\\n'";
    assertThat(statuses("--compiler", script("grep -q y \"$1\" || " + adding + " > \"$2\"")))
        .containsExactly("a.pl0 passed", "wrong.pl0 passed");
    assertThat(
            statuses(
                "--compiler",
                "sh '" + file("c.sh", "echo Code:; " + adding + "; echo Done.") + "'"))
        .containsExactly("a.pl0 passed", "wrong.pl0 failed");
    assertThat(
            statuses(
                "--code-file=*.txt",
                "--compiler",
                "sh '" + file("c.sh", adding + " > elf.txt") + "' {source}"))
        .contains("a.pl0 passed");
  }

  @Test
  void aCompilerThatMisbehavesStopsNothingAndLeavesNothing() throws IOException {
    List.of("crash", "flood", "hang", "right").forEach(name -> file(name + ".pl0", "! 1."));
    String compiler =
        script(
            """
        case $1 in
        *crash.pl0) kill -SEGV $$ ;;
        *flood.pl0) yes ;;
        *hang.pl0) (sleep 600 & echo $! > '%1$s/orphan'); pwd > '%1$s/folder'; sleep 600 ;;
        *) touch "$1.junk"; printf 'lit 0 1\\nopr 0 15\\nopr 0 0' > "$2" ;;
        esac
        """
                .formatted(folder));
    assertThat(statuses("--timeout=3", "--machine=tinypl0", "--compiler", compiler))
        .containsExactly(
            "crash.pl0 error", "flood.pl0 error", "hang.pl0 timeout", "right.pl0 passed");
    assertThat(Path.of(Files.readString(folder.resolve("folder")).strip())).doesNotExist();
    assertThat(folder).isDirectoryNotContaining("glob:**.junk");
    assumeTrue(Files.isDirectory(Path.of("/proc/self")));
    assertThat(
            ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("orphan")).strip()))
                .flatMap(process -> process.info().command()))
        .isEmpty();
  }

  @Test
  void namesStayText() throws Exception {
    file("=1+1 <a&\"b\">$(touch x).pl0", "! \"]]>\u0001\".");
    file("=1+1 <a&\"b\">$(touch x).out", "other");
    Document xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(test("--format=junit").out().getBytes(UTF_8)));
    assertThat(xml.getElementsByTagName("failure").item(0).getTextContent()).contains("]]>");
    assertThat(test("--format=csv", "--label==cmd").out().lines().toList().get(1))
        .startsWith("'=cmd,\"")
        .contains("\"\"b\"\"");
    test("--compiler", "sh -c 'echo {source} > \"" + folder + "/seen\"'");
    assertThat(folder.resolve("seen")).content().endsWith("/program.pl0\n");
  }

  @Test
  void aRefusalCountsOnlyFromACompilerThatAcceptsSomething() {
    file("wrong.pl0", "! y.");
    assertThat(test("--compiler", "false {source} {code}").status()).isEqualTo(2);
    String onlyOurProbe = "grep -q 113 \"$1\" && printf 'int 0 3\\nopr 0 0' > \"$2\"";
    assertThat(test("--compiler", script(onlyOurProbe)).out()).contains("without its mistake");
  }

  @Test
  void anErrorFileCanRequireALimitOfTheCourse() {
    file("a.pl0", "var abcdefghijkl; ! 1.");
    file("a.err", "name too long");
    String code = "printf 'lit 0 1\\nopr 0 15\\nopr 0 0' > \"$2\"";
    assertThat(statuses("--compiler", script(code))).containsExactly("a.pl0 failed");
    assertThat(statuses("--compiler", script("! grep -q ijkl \"$1\" && " + code)))
        .containsExactly("a.pl0 passed");
  }

  @Test
  void anErrorMayBeWrittenInAnyCaseOrAsWePrintIt() {
    Path program = file("a.pl0", "! 1 / 0.");
    file("a.err", "Division by zero");
    file("a.whole.err", Pl0.inProcess("", "run", program).err());
    file("a.other.err", "stack overflow");
    assertThat(statuses())
        .containsExactly("a.pl0 passed", "a.pl0 (other) failed", "a.pl0 (whole) passed");
  }

  @Test
  void bytecodeThatIsCutShortIsExplained() {
    file("a.pl0", "! 1.");
    assertThat(test("--compiler", script("printf '\\1\\0\\0\\0\\32\\17' > \"$2\"")).out())
        .contains("the code cannot be run")
        .doesNotContain("binary file");
  }

  @Test
  void thePlaceThatDiffersIsShown() {
    String start = "x".repeat(209);
    file("a.void", "print \"" + start + "y\"");
    file("a.out", start + "z");
    file("b.void", "print \"a b\"");
    file("b.out", "a\u00A0b");
    assertThat(test().out()).contains("xxz`", "xxy`", "xxz\n", "`a<U+00A0>b`");
  }

  @Test
  void updateNamesWhatItDeletes() {
    file("a.pl0", "! 1.");
    file("a.err", "E11");
    assertThat(test("--update", "--format=csv").out()).contains("wrote a.out; deleted a.err");
  }

  @Test
  void casesComeInTheOrderOfTheirNumbersAndStrayFilesAreNamed() {
    for (String stem : List.of("p10", "p2", "p2.10", "p2.9")) {
      file(stem.replaceFirst("\\..*", "") + ".pl0", "! 1.");
      file(stem + ".out", "1");
    }
    file("q2.seven.in", "7");
    assertThat(statuses())
        .containsExactly(
            "p2.pl0 passed", "p2.pl0 (9) passed", "p2.pl0 (10) passed", "p10.pl0 passed");
    assertThat(test().err()).contains("q2.seven.in belongs to no program");
  }

  @Test
  void reportsSuitTheProgramsThatReadThem() throws IOException {
    file("Müller.pl0", "! 1.");
    file("Müller.out", "2");
    assertThat(test("--format=junit").out())
        .containsPattern("<testcase [^>]*time=\"[\\d.]+\"")
        .contains("\">line 1 of the output");
    String csv = test("--format=csv").out();
    assertThat(test("--format=csv", "--out", folder.resolve("r.csv")).out()).contains("1 failed");
    assertThat(csv).startsWith("name,");
    assertThat(Files.readString(folder.resolve("r.csv"))).isEqualTo("\uFEFF" + csv);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--generate=5|needs --compiler",
        "--compiler=no-such-compiler|no command",
        "--compiler=sh > x|no shell",
        "--compiler=sh \"a|not closed",
        "--timeout=0|above 0",
        "--vm=sh|takes no path",
        "missing.pl0|missing.pl0"
      })
  void wrongUsageIsNamed(String option, String cause) {
    file("a.pl0", "! 1.");
    Pl0.Result result = test(option);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--machine=tinypl0", "--machine=ucf-2024", "--emit=cl0"})
  void oneMissingInstructionIsOneDifference(String format) {
    String text =
        "var x;\nprocedure p;\nwhile x < 0 do x := -x;\nbegin ? x; call p;\nif x > 1 then ! x end.";
    Path source = file("a.pl0", text);
    Path code = folder.resolve("code");
    Pl0.inProcess(text, "compile", format, "--out", code, "-");
    assertThat(Pl0.inProcess("", "compare", source, code).status()).isZero();
    Pl0.inProcess(text.replace("-x", "x"), "compile", format, "--out", code, "-");
    Pl0.Result result = Pl0.inProcess("", "compare", source, code);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).contains("1 difference: your code lacks", "a.pl0:3: while");
  }

  @Test
  void aFloodIsStoppedAlsoWhileProbing() {
    file("a.pl0", "! 1.");
    Pl0.Result result = test("--compiler=yes", "--timeout=30");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("with no end");
  }

  @Test
  void aReplacedInstructionStandsBesideOurs() {
    Path source = file("a.pl0", "if 1 >= 2 then ! 1.");
    Path code = file("a.pcode", Pl0.inProcess("if 1 > 2 then ! 1.", "compile", "-").out());
    assertThat(Pl0.inProcess("", "compare", source, code).out())
        .contains("your code has `opr 0 12` where ours has `opr 0 11`");
  }

  @Test
  void aJumpToAnotherPlaceIsADifference() {
    Path source = file("a.pl0", "begin if 1 = 2 then ! 1; ! 2 end.");
    String code = Pl0.inProcess("", "compile", source).out().replace("jpc 0 8", "jpc 0 10");
    assertThat(Pl0.inProcess("", "compare", source, file("a.pcode", code)).out())
        .contains("1 difference: at 5, your code has `jpc 0 10` where ours has `jpc 0 8`");
  }

  @Test
  void theExamplesPass() {
    assertThat(Pl0.inProcess("", "test", Pl0.ROOT.resolve("examples")).out())
        .matches("(\\d+) tests: \\1 passed.\n");
  }
}
