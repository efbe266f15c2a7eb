package pl0.compiler.code;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.base.running.Console;
import pl0.base.running.Program;
import pl0.base.running.StreamOutput;
import pl0.base.testing.Corpus;
import pl0.base.text.SourceText;
import pl0.compiler.Analysis;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.language.Pl0Snapshot;
import pl0.compiler.running.Cl0Executable;
import pl0.compiler.settings.Settings;
import pl0.compiler.testing.RunnablePrograms;
import pl0.compiler.testing.Transcript;
import pl0.vm.Fault;
import pl0.vm.cl0.Cl0Opcode;
import pl0.vm.cl0.Cl0Program;

/** Compiling to {@code .cl0}, and running the result. */
class BytecodeTest {
  private record Run(String output, Program.Result result) {}

  private static Pl0Snapshot analyse(String source) {
    return new Pl0Snapshot(Analysis.of(source, Settings.demanding(Dialect.ANY)));
  }

  private static byte[] compile(String source) {
    return analyse(source).bytecode("a").file().toBytes();
  }

  private static Run runBytecode(String source, String input) {
    return run(Cl0Executable.checked("a", Cl0Program.read(compile(source))), input);
  }

  private static Run run(Program program, String input) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Console console = mock(Console.class);
    when(console.in()).thenReturn(new ByteArrayInputStream(input.getBytes(UTF_8)));
    StreamOutput out = new StreamOutput(output, false);
    when(console.out()).thenReturn(out);
    Program.Result result = program.run(console, Program.Options.DEFAULT);
    out.flush();
    return new Run(output.toString(UTF_8), result);
  }

  /** Each error of the bytecode generator, as "line:column code message". */
  private static List<String> refusals(String source) {
    Analysis analysis = analyse(source).analysis();
    assertThat(analysis.errors()).isEmpty();
    SourceText text = analysis.source();
    return analysis.bytecode().errors().stream()
        .map(
            error ->
                (text.lineOf(error.span().start()) + 1)
                    + ":"
                    + (text.columnOf(error.span().start()) + 1)
                    + " "
                    + error.code()
                    + " "
                    + error.message())
        .toList();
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
    assertThat(compile(source)).isEqualTo(HexFormat.of().parseHex(bytes.replace(" ", "")));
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
    assertThat(runBytecode(source, ""))
        .isEqualTo(new Run(lines.replace(' ', '\n') + "\n", Program.Result.ended(0)));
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
    assertThat(refusals(source))
        .singleElement()
        .asString()
        .startsWith("1:" + column + " E6")
        .contains(cause);
  }

  @Test
  void theLongestProcedureRunsAndOneMoreByteIsRefused() {
    String loop = "var i; while i < 2 do begin i := i + 1; ! \"%s\" end.";
    assertThat(refusals(loop.replace("%s", "x".repeat(32_734))).get(0))
        .contains("the main program takes 32768 bytes");
    assertThat(runBytecode(loop.replace("%s", "x".repeat(32_733)), "").output).hasLineCount(2);
  }

  @Test
  void tooManyConstantsOrProceduresAreRefused() {
    assertThat(refusals(repeated("const k%s = %s;\n")).get(0))
        .startsWith("32768:")
        .contains("constant number 32768");
    assertThat(refusals(repeated("procedure p%s; ;\n")).get(0))
        .startsWith("32767:")
        .contains("procedure number 32768");
  }

  private static String repeated(String declaration) {
    return IntStream.range(0, 33_000)
            .mapToObj(i -> declaration.replace("%s", Integer.toString(i)))
            .collect(Collectors.joining())
        + ".";
  }

  @Test
  void aGeneratedProgramPrintsTheSameAsThroughPcode() {
    Set<Cl0Opcode> untried = EnumSet.allOf(Cl0Opcode.class);
    Set<Integer> statuses = new HashSet<>();
    for (int seed = 0; seed < Integer.getInteger("pl0.seeds", 400); seed++) {
      String source = RunnablePrograms.generate(seed, Dialect.HTW, 4);
      String input = "3 -7 0 12 5 1 8 2";
      Transcript expected = Transcript.of(analyse(source).analysis(), input, Long.MAX_VALUE);
      Run actual = runBytecode(source, input);
      // The bytecode knows no bounds, so it may go on after a wrong index.
      if (expected.faultKind() == Fault.Kind.INDEX_OUT_OF_RANGE) {
        assertThat(actual.output).as("seed %d", seed).startsWith(expected.output());
      } else {
        assertThat(List.of(actual.output, actual.result.status()))
            .as("seed %d", seed)
            .isEqualTo(List.of(expected.output(), expected.status()));
      }
      statuses.add(actual.result.status());
      Cl0Program.read(compile(source))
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
    Program.Result overflow = runBytecode(source, "").result;
    assertThat(overflow.failure().message().key()).isEqualTo("vm.stack-overflow");
    assertThat(overflow.calls().apply(1).routine()).hasToString("procedure 1");
    assertThat(overflow.callCount())
        .isEqualTo(run(analyse(source).program("a"), "").result.callCount());
  }

  @Test
  void studentsProgramsCompileToTheirOwnCompilersBytes() throws IOException {
    Path corpus = Corpus.folder("cl0");
    List<String> names =
        Corpus.read(corpus.resolve("SOURCES.tsv"))
            .lines()
            .map(row -> row.split("\t", -1))
            .filter(row -> row[5].equals("yes"))
            .map(row -> row[0])
            .toList();
    assertThat(names).isNotEmpty();
    for (String name : names) {
      assertThat(compile(Corpus.read(corpus.resolve(name + ".pl0"))))
          .as(name)
          .isEqualTo(Files.readAllBytes(corpus.resolve(name + ".cl0")));
    }
  }
}
