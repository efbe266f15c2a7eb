package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static pl0.cli.Pl0.inProcess;
import static pl0.cli.Pl0.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.testing.RunnablePrograms;
import pl0.vm.cl0.Cl0Opcode;
import pl0.vm.cl0.Cl0Program;

/** Compiling to {@code .cl0}, and running the result. */
class BytecodeTest {
  @TempDir Path folder;

  @Test
  void theOutputsNameGivesItsFormatAndMayNotLie() {
    Path other = write(folder.resolve("other.PL0"), "! 2.");
    assertThat(inProcess("! 1.", "compile", "-", "-o", other).status()).isEqualTo(2);
    assertThat(other).hasContent("! 2.");
    Path numbers = folder.resolve("a.cod");
    inProcess("! 1.", "compile", "-", "-o", numbers);
    assertThat(numbers).hasContent(inProcess("! 1.", "compile", "-", "--emit=cod").out());
    assertThat(inProcess("! 1.", "compile", "-", "--emit=asm", "-o", folder.resolve("b.cl0")).err())
        .contains("another format");
    assertThat(
            inProcess("! 1.", "compile", "-", "--emit=cl0", "-o", folder.resolve("b.pcode")).err())
        .contains("another format");
    assertThat(folder).isDirectoryNotContaining("glob:**/b.*");
  }

  private Path bytecode() {
    return folder.resolve("a.cl0");
  }

  private Pl0.Result compile(String source) {
    return inProcess(source, "compile", "--dialect=any", "--emit=cl0", "--out", bytecode(), "-");
  }

  /** The format must never change, so the bytes are spelt out. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "! 5.|01000000 1A0C0000000000 060000 08 17 05000000",
        "const u = 9, m = -5; ! m * 9.|01000000 1A110000000000 060100 0A 060000 0E 08 17 09000000 05000000",
        "var x, a[2]; ? a[a[1]].|01000000 1A1D0000000C00 040400 040400 060000 060100 0E 21 1D 060100 0E 21 09 17 01000000 04000000",
        "procedure p(a, b); ! a; call p(1, 1).|02000000 1A0C0001000000 00ECFF 08 17 1A130000000000 060000 060000 160100 1C 1C 17 01000000",
        "procedure p; var x; procedure q; x := x; ; .|03000000 1A130002000000 0500000100 0200000100 07 17 1A080001000400 17 1A080000000000 17",
        "if odd 1 then ! \"ä\" else .|01000000 1A160000000000 060000 0B 190700 1BC3A400 180000 17 01000000"
      })
  void compilesTo(String source, String bytes) {
    assertThat(compile(source).err()).isEmpty();
    assertThat(bytecode()).hasBinaryContent(HexFormat.of().parseHex(bytes.replace(" ", "")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "var n; procedure p; var x; procedure q; begin if n > 0 then begin n := n - 1; call p end; ! x end; begin x := n; call q end; begin n := 2; call p end.|0 1 2",
        "var a[-1..1, 2..3], b; begin a[-1, 2] := 4; a[1, 3] := 5; ! a[-1, 2]; ! a[1, 3]; ! b end.|4 5 0",
        "forward b; procedure a; call b; procedure b; writeln(-2147483648); call a.|-2147483648",
        "procedure p(n); procedure q; n := n + 1; begin call q; ! n end; call p(6).|7"
      })
  void prints(String source, String lines) {
    assertThat(compile(source).err()).isEmpty();
    assertThat(inProcess("", "run", bytecode()))
        .isEqualTo(new Pl0.Result(0, lines.replace(' ', '\n') + "\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "function f(); return 1; ! f().|10|a function",
        "procedure p(var v); ; .|17|a `var` parameter",
        "var i; for i := 1 to 2 do .|8|a loop other than",
        "case 1 of 1: end.|1|a `case` statement",
        "var i; i += 1.|8|a compound assignment",
        "while 1 = 1 do break.|16|leaves a loop",
        "if odd 1 and odd 2 then .|4|`and`",
        "! 1 mod 2.|5|a remainder",
        "var c; readChar c.|8|input other than",
        "writeChar 65.|1|output other than",
        "writeln(1, 2).|1|output other than",
        "var a[8000], b[192], c; .|14|take 32772 bytes"
      })
  void refuses(String source, int column, String cause) {
    Pl0.Result result = compile(source);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err())
        .contains(cause, "<stdin>:1:" + column + "\n")
        .containsOnlyOnce("error[E6");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theLongestProcedureRunsAndOneMoreByteIsRefused() {
    String loop = "var i; while i < 2 do begin i := i + 1; ! \"%s\" end.";
    assertThat(compile(loop.replace("%s", "x".repeat(32_734))).err())
        .contains("the main program takes 32768 bytes");
    assertThat(folder).isEmptyDirectory();
    compile(loop.replace("%s", "x".repeat(32_733)));
    assertThat(inProcess("", "run", bytecode()).out()).hasLineCount(2);
  }

  @Test
  void tooManyConstantsOrProceduresAreRefused() {
    assertThat(compile(repeated("const k%s = %s;\n")).err())
        .contains("constant number 32768", "<stdin>:32768:");
    assertThat(compile(repeated("procedure p%s; ;\n")).err())
        .contains("procedure number 32768", "<stdin>:32767:");
  }

  private static String repeated(String declaration) {
    return IntStream.range(0, 33_000)
            .mapToObj(i -> declaration.replace("%s", Integer.toString(i)))
            .collect(Collectors.joining())
        + ".";
  }

  @Test
  void aGeneratedProgramPrintsTheSameAsThroughPcode() throws IOException {
    Set<Cl0Opcode> untried = EnumSet.allOf(Cl0Opcode.class);
    Set<Integer> statuses = new HashSet<>();
    for (int seed = 0; seed < Integer.getInteger("pl0.seeds", 400); seed++) {
      Path source =
          Pl0.write(folder.resolve("a.pl0"), RunnablePrograms.generate(seed, Dialect.HTW, 4));
      assertThat(inProcess("", "compile", "--dialect=htw", source, "--out", bytecode()).err())
          .isEmpty();
      String input = "3 -7 0 12 5 1 8 2";
      Pl0.Result expected = inProcess(input, "run", "--dialect=htw", source);
      Pl0.Result actual = inProcess(input, "run", bytecode());
      // The bytecode knows no bounds, so it may go on after a wrong index.
      if (expected.err().contains("outside the bounds")) {
        assertThat(actual.out()).as("seed %d", seed).startsWith(expected.out());
      } else {
        assertThat(List.of(actual.out(), actual.status()))
            .as("seed %d", seed)
            .isEqualTo(List.of(expected.out(), expected.status()));
      }
      statuses.add(actual.status());
      Cl0Program.read(Files.readAllBytes(bytecode()))
          .file()
          .code()
          .forEach(instruction -> untried.remove(instruction.opcode()));
    }
    assertThat(untried).isEmpty();
    assertThat(statuses).contains(0, 98, 206);
  }

  @Test
  void endlessRecursionOverflowsAtTheDepthOfPcode() {
    String source = "procedure p; var a[1000]; call p; call p.";
    compile(source);
    String hiddenCalls =
        inProcess(source, "run", "-")
            .err()
            .lines()
            .filter(line -> line.contains("more calls"))
            .findFirst()
            .orElseThrow();
    assertThat(inProcess("", "run", bytecode()).err())
        .contains("stack overflow", hiddenCalls, "procedure 1 at offset 0007");
  }
}
