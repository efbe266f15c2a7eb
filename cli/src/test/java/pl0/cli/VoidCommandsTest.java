package pl0.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.base.testing.TestFiles;
import pl0.voidlang.library.Library;

/** The commands on Void files, and the prompt from a pipe. */
class VoidCommandsTest {
  @TempDir Path folder;

  private Path write(String text) {
    return TestFiles.write(folder.resolve("a.void"), text);
  }

  @Test
  void aRunTimeErrorShowsItsLineAndTheCalls() {
    Path file =
        write(
            "fun inner() throw Exception withMessage \"why\"\nfun outer() for each \\x in (1 | 2) do { inner }\nprint 1\nouter\n");
    Pl0.Result result = Pl0.inProcess("", "run", file);
    assertThat(result.status()).isEqualTo(99);
    assertThat(result.out()).isEqualTo("1\n");
    assertThat(result.err().replace(file.toString(), "F"))
        .contains(
            "this exception: why",
            "1 | fun inner() throw",
            "  inner at F:1:13\n  outer at F:2:41\n  main at F:4:1\n");
  }

  @Test
  void checkAndFixUseTheSameReportsAndSettings() throws IOException {
    Path file = write("x = 6 / 2\nprint #y\n");
    assertThat(Pl0.inProcess("", "run", file).status()).isEqualTo(1);
    assertThat(Pl0.inProcess("", "check", "--fix", "--format", "concise", folder).out())
        .endsWith("[unset-variable]\n");
    assertThat(file).hasContent("#x = 6 // 2\nprint #y\n");
    assertThat(Pl0.inProcess("", "check", "--strict", folder).status()).isEqualTo(1);
    Files.writeString(folder.resolve("pl0.json"), "{\"lint\": {\"unset-variable\": \"off\"}}");
    assertThat(Pl0.inProcess("", "check", "--strict", folder).status()).isZero();
  }

  @Test
  void tokensAstFormatAndTrace() {
    Path file = write("print   1+#x.dim\n");
    assertThat(Pl0.inProcess("", "tokens", file).out())
        .startsWith("1:1 Name print\n1:9 Number 1\n1:10 Plus +\n1:11 Variable #x\n");
    assertThat(Pl0.inProcess("", "ast", file).out())
        .isEqualTo(
            "Program\n  Call print\n    Binary +\n      Literal 1\n      Path\n        Variable #x\n        MethodCall dim\n");
    assertThat(Pl0.inProcess("", "format", file).status()).isZero();
    assertThat(Pl0.inProcess("", "run", "--trace", file))
        .isEqualTo(new Pl0.Result(0, "NaN\n", "   1  print 1 + #x.dim\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "compile", "dialects"})
  void whatOnlyPl0HasIsRefused(String command) {
    Pl0.Result result = Pl0.inProcess("", command, write("print 1\n"));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("this command is for PL/0");
  }

  @Test
  void voidRunsAFileOfAnyNameWithAStepLimit() {
    Pl0.Result result =
        Pl0.inProcess(
            "",
            "void",
            "--max-steps",
            4,
            TestFiles.write(folder.resolve("a.txt"), "while True { print 1 }"));
    assertThat(result.out()).isEqualTo("1\n1\n");
    assertThat(result.status()).isEqualTo(99);
  }

  @Test
  void aGuessedEncodingIsNamedIfItMatters() throws IOException {
    Path file =
        Files.write(folder.resolve("a.void"), "print \"Grüße\" ; schön\n".getBytes(ISO_8859_1));
    Pl0.Result result = Pl0.inProcess("", "run", file);
    assertThat(result.out()).isEqualTo("Grüße\n");
    assertThat(result.err()).contains("read as windows-1252, which is a guess");
    Files.write(file, "print 1 ; schön\n".getBytes(ISO_8859_1));
    assertThat(Pl0.inProcess("", "run", file)).isEqualTo(new Pl0.Result(0, "1\n", ""));
  }

  @Test
  void thePromptKeepsItsVariablesContinuesLinesAndSurvivesErrors() {
    String typed =
        """
        #x = 2
        fun half(of #n) return
          if (#n > 0) #n // 2
          ; or else
          else fail
        half of #x +
          4
        1 / 2
        half of 0
        #n
        if #x {
          print "yes"
        }
        #line = input
        typed line
        return
        print "never"
        """;
    Pl0.Result result = Pl0.inProcess(typed, "void");
    assertThat(result.out()).isEqualTo("2\nfun half\n3\nundefined\nyes\ntyped line\n");
    assertThat(result.err())
        .contains("<prompt>:8:3", "half at <prompt>:5:8\n  main at <prompt>:9:1");
    assertThat(result.status()).isZero();
  }

  @Test
  void anInputThatIsNeverFinishedIsAnError() {
    assertThat(Pl0.inProcess("print (1 +\n", "void").err()).contains("error[E105]");
  }

  @Test
  void theExamplesAreCleanAndRun() throws IOException {
    Path examples = Pl0.ROOT.resolve("examples");
    assertThat(Pl0.inProcess("", "check", "--strict", examples.resolve("void")).status()).isZero();
    assertThat(Pl0.inProcess("", "format", "--check", examples.resolve("void")).status()).isZero();
    assertThat(
            Pl0.inProcess("to be\nor not to be\n", "run", examples.resolve("void/words.void"))
                .out())
        .isEqualTo("to: 2\nbe: 2\nor: 1\nnot: 1\n");
    assertThat(Pl0.inProcess("", "run", examples.resolve("void/hanoi.void")).out())
        .hasLineCount(8)
        .endsWith("7 moves\n");
    assertThat(Pl0.inProcess("", "run", examples.resolve("void/account.void")).out())
        .isEqualTo("Refused: only 70 left\nBalance: 70\n");
  }

  /** In the manual, a comment {@code ; prints X} says what its line prints. */
  @Test
  void theManualsProgramsPrintWhatTheySay() throws IOException {
    String page = Files.readString(Pl0.ROOT.resolve("docs/void.md"));
    assertThat(Pattern.compile("(?s)```void\n(.*?)```").matcher(page).results())
        .isNotEmpty()
        .allSatisfy(
            example -> {
              String expected =
                  Pattern.compile("; prints (.*)")
                      .matcher(example.group(1))
                      .results()
                      .map(comment -> comment.group(1).replace(", then ", "\n") + "\n")
                      .collect(Collectors.joining());
              assertThat(Pl0.inProcess(example.group(1), "void", "-"))
                  .isEqualTo(new Pl0.Result(0, expected, ""));
            });
    assertThat(Library.ALL).allMatch(builtin -> page.contains(builtin.signature.name()));
  }

  @Test
  void anUnclosedStringEndsOnlyItsOwnInput() {
    assertThat(Pl0.inProcess("print (1 \"\nprint 2\n", "void").out()).isEqualTo("2\n");
  }
}
