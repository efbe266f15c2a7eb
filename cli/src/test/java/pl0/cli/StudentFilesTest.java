package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static pl0.base.testing.TestFiles.write;
import static pl0.cli.Pl0.inProcess;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl0.cli.io.WindowsArguments;

/** Which files the commands take, how they read them, and what a rewrite leaves alone. */
class StudentFilesTest {
  private static final String UNTIDY = "var a;begin a:=1;! a end.";
  private static final String TIDY = "var a;\nbegin\n  a := 1;\n  ! a\nend.\n";
  private static final String RUSSIAN =
      "var x;\nbegin\n  x := 1; {сумма}\n  x := x + 41; {итог}\n  ! x\nend.\n";

  @TempDir Path folder;

  private Path file(String name, String text) {
    return write(folder.resolve(name), text);
  }

  @Test
  void aRewriteKeepsTheOwnerAndTheMode() throws IOException {
    assumeTrue(System.getProperty("user.name").equals("root"), "only root can give a file away");
    Path program = file("a.pl0", UNTIDY);
    Files.setAttribute(program, "unix:uid", 1234);
    Files.setAttribute(program, "unix:gid", 4321);
    Files.setAttribute(program, "unix:mode", 0640);
    Map<String, Object> before = Files.readAttributes(program, "unix:uid,gid,mode");
    assertThat(inProcess("", "format", program).status()).isZero();
    assertThat(program).hasContent(TIDY);
    assertThat(Files.readAttributes(program, "unix:uid,gid,mode")).isEqualTo(before);
  }

  @Test
  void twoNamesOfAFileStayOneFile() throws IOException {
    Path second = Files.createLink(folder.resolve("b.pl0"), file("a.pl0", UNTIDY));
    assertThat(inProcess("", "format", folder).status()).isZero();
    assertThat(second).hasContent(TIDY);
    Files.writeString(second, "var unused;\n! 1.");
    inProcess("", "check", "--fix", folder.resolve("a.pl0"));
    assertThat(second).hasContent("! 1.");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.pl0", "b.pl0");
  }

  @Test
  void nothingOutsideAFolderIsRewritten() throws IOException {
    String fixable = "begin ! 1 end";
    Path library = file("outside/lib.pl0", UNTIDY);
    Path deep = file("outside/d/deep.pl0", fixable);
    Path own = file("project/own.pl0", UNTIDY);
    Path link = Files.createSymbolicLink(own.resolveSibling("lib.pl0"), library);
    Files.createSymbolicLink(own.resolveSibling("d"), deep.getParent());

    assertThat(inProcess("", "format", own.getParent()).err())
        .contains("lib.pl0: left as it is", "deep.pl0");
    assertThat(inProcess("", "check", "--fix", own.getParent()).out()).contains("deep.pl0:1:");
    assertThat(own).hasContent(TIDY);
    assertThat(library).hasContent(UNTIDY);
    assertThat(deep).hasContent(fixable);

    inProcess("", "format", own.getParent(), link);
    assertThat(library).hasContent(TIDY);
  }

  @Test
  void forceExcludeHoldsForNamedFilesAndTheHooksPassIt() throws IOException {
    file("pl0.json", "{\"exclude\": [\"old\"]}");
    Path bad = file("old/bad.pl0", "begin x := end.");
    Path untidy = file("old/untidy.pl0", UNTIDY);
    assertThat(inProcess("", "check", bad).status()).isEqualTo(1);
    assertThat(inProcess("", "check", "--force-exclude", "--format", "concise", bad))
        .isEqualTo(new Pl0.Result(0, "", ""));
    assertThat(inProcess("", "format", "--force-exclude", untidy).status()).isZero();
    assertThat(untidy).hasContent(UNTIDY);
    assertThat(
            inProcess(UNTIDY, "format", "--force-exclude", "--stdin-filename", untidy, "-").out())
        .isEqualTo(UNTIDY);
    assertThat(Files.readAllLines(Pl0.ROOT.resolve(".pre-commit-hooks.yaml")))
        .filteredOn(line -> line.contains("entry:"))
        .hasSize(2)
        .allMatch(entry -> entry.contains("--force-exclude"));
  }

  @Test
  void stdinCanStandForAFile() {
    file("sub/pl0.json", "{\"format\": {\"indent\": 4}}");
    Path name = folder.resolve("sub/a.pl0");
    assertThat(inProcess(UNTIDY, "format", "--stdin-filename", name, "-").out())
        .isEqualTo(TIDY.replace("  ", "    "));
    assertThat(inProcess("! y.", "check", "--stdin-filename", name, "-").out())
        .contains(name + ":1:3");
  }

  @Test
  void otherEndingsAreMentionedUntilIncludeTakesThem() {
    file("a.pl0", TIDY);
    file("b.txt", "var a; begin a := b end.");
    file("week2/c.pas", "PROGRAM c; BEGIN WRITE(1) END.");
    file("notes.txt", "If you begin early, the end is near.\nWrite it down.");
    file("script.js", "var a = 1; function f() { return a; }");
    file("input.txt", "1 2 3");
    Pl0.Result without = inProcess("", "check", folder);
    assertThat(without.status()).isZero();
    assertThat(without.err()).contains("2 other files look like PL/0", "\"include\": [\"*.txt\"]");
    assertThat(inProcess("", "format", "--check", folder).err()).isEqualTo(without.err());

    file("pl0.json", "{ // ours\n\"include\": [\"?.txt\", \"week2\",], /* and no more, */ }");
    file("week2/c.pcode", "lit 0 1");
    Pl0.Result with = inProcess("", "check", folder);
    assertThat(with.out()).contains("b.txt:1:", "Checked 3 files");
    assertThat(with.err()).isEmpty();
  }

  @Test
  void anEncodingIsAGuessUntilTheProjectNamesIt() throws IOException {
    Path program =
        Files.write(folder.resolve("a.pl0"), RUSSIAN.getBytes(Charset.forName("windows-1251")));
    Pl0.Result guessed = inProcess("", "run", program);
    assertThat(guessed.out()).isEqualTo("42\n");
    assertThat(guessed.err()).contains("--encoding");
    assertThat(inProcess("", "check", program).err()).isEqualTo(guessed.err());

    file("pl0.json", "{\"encoding\": \"windows-1251\"}");
    assertThat(inProcess("", "run", program)).isEqualTo(new Pl0.Result(0, "42\n", ""));
    assertThat(inProcess("", "run", file("unicode.pl0", RUSSIAN)))
        .isEqualTo(new Pl0.Result(0, "42\n", ""));
    assertThat(inProcess("", "run", "--encoding", "GBK", program).out()).isEqualTo("1\n");
    file("pl0.json", "{\"encoding\": \"klingon\"}");
    assertThat(inProcess("", "run", program).err())
        .contains("pl0.json: unknown encoding `klingon`");
  }

  @Test
  void aPastedListingGetsOneErrorAndAFix() {
    Path program = file("a.pl0", "1 var ﬁrst;\n2 begin\n3   ﬁrst := 1;\n4   ! ﬁrst\n5 end.\n");
    assertThat(inProcess("", "check", "--format", "concise", program).out())
        .hasLineCount(1)
        .contains("line numbers");
    assertThat(inProcess("", "check", "--fix", program).status()).isZero();
    assertThat(program).hasContent(TIDY.replaceAll("\\ba\\b", "first"));
  }

  @Test
  void leadingZerosOfInputDoNotCount() {
    Path program = file("a.pl0", "var x; begin ? x; ! x; ? x; ! x end.");
    assertThat(inProcess("0".repeat(300) + "7 -" + "0".repeat(39) + "12", "run", program).out())
        .isEqualTo("7\n-12\n");
    assertThat(inProcess("0".repeat(300) + "x", "run", program).status()).isEqualTo(97);
  }

  @Test
  void theSummaryCountsHints() {
    file("pl0.json", "{\"lint\": {\"unused-variable\": \"hint\"}}");
    assertThat(inProcess("", "check", file("a.pl0", "var x; ! 1.")).out())
        .endsWith("0 errors, 0 warnings, 1 hint.\n");
  }

  @Test
  void anEngineThatCannotBeUsedIsMentioned() {
    Path bytecode = folder.resolve("a.cl0");
    inProcess("! 5.", "compile", "-", "--out", bytecode);
    Pl0.Result result = inProcess("", "run", "--engine", "jit", bytecode);
    assertThat(result.out()).isEqualTo("5\n");
    assertThat(result.err()).contains("--engine jit has no effect");
  }

  @Test
  void argumentsThatWindowsGarblesComeFromTheEnvironment() {
    String[] garbled = {"run", "my ??.pl0"};
    Charset western = Charset.forName("windows-1252");
    assertThat(WindowsArguments.restored(garbled, "run \"my 作业.pl0\"", western))
        .containsExactly("run", "my 作业.pl0");
    assertThat(WindowsArguments.restored(garbled, "check *.pl0", western)).isSameAs(garbled);
    assertThat(WindowsArguments.restored(garbled, "test --code-file *.cl0", western))
        .containsExactly("test", "--code-file", "*.cl0");
  }
}
