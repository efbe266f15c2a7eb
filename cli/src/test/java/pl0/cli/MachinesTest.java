package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static pl0.cli.Pl0.inProcess;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.base.testing.TestFiles;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.testing.RunnablePrograms;
import pl0.vm.machines.MachineSpec;
import pl0.vm.machines.Machines;

/** The commands on the code of courses' machines. */
class MachinesTest {
  /** Reads a number, and prints it doubled by a procedure, as UCF's machine of 2024 has it. */
  private static final String UCF =
      "7 0 31\n6 0 3\n3 1 3\n1 0 2\n2 0 3\n4 1 3\n2 0 0\n6 0 4\n9 0 2\n4 0 3\n5 0 13\n3 0 3\n9 0 1\n9 0 3\n";

  @TempDir Path folder;

  private Path file(String name, String text) {
    return TestFiles.write(folder.resolve(name), text);
  }

  static List<String> machines() {
    return Machines.all().stream().map(MachineSpec::name).toList();
  }

  /**
   * The programs read unassigned variables and divide negative numbers, so those two rules are
   * ours.
   */
  @ParameterizedTest
  @MethodSource("machines")
  void compiledCodeDoesWhatItsSourceDoes(String machine) {
    file(
        "pl0.json",
        "{\"machine\": {\"extends\": \""
            + machine
            + "\", \"clearsVariables\": true, \"division\": \"truncate\"}}");
    Dialect dialect = Machines.chosenBy(machine).printsStores() ? Dialect.CLASSIC : Dialect.TINYPL0;
    String input = "5 -3 7 ".repeat(200);
    Path code = folder.resolve("code.txt");
    for (int seed = 0; seed < 40; seed++) {
      Path source = file("a.pl0", RunnablePrograms.generate(seed, dialect, 3));
      assertThat(
              inProcess(
                      "",
                      "compile",
                      "--dialect",
                      dialect.id(),
                      "--limits=none",
                      "--out",
                      code,
                      source)
                  .err())
          .isEmpty();
      Pl0.Result expected =
          inProcess(input, "run", "--dialect", dialect.id(), "--limits=none", source);
      Pl0.Result actual = inProcess(input, "run", code);
      assertThat(actual.out()).as("seed %d: %s", seed, actual.err()).isEqualTo(expected.out());
      assertThat(actual.status()).isEqualTo(expected.status());
      assertThat(inProcess("", "check", "--strict", code).status()).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ucf-2024|7 0 13/6 0 4/9 0 2/4 0 3/3 0 3/9 0 1/9 0 3",
        "ucf-2016-spring|7 0 1/6 0 5/10 0 2/4 0 4/3 0 4/9 0 1/2 0 0",
        "red-wrt|JMP, 0, 1/INT, 0, 4/RED, 0, 3/LOD, 0, 3/WRT, 0, 0/OPR, 0, 0",
        "tsinghua|0 jmp 0 1/1 int 0 4/2 opr 0 16/3 sto 0 3/4 lod 0 3/5 opr 0 14/6 opr 0 15/7 opr 0 0"
      })
  void compilesAsAPlainCompilerWould(String machine, String code) {
    assertThat(inProcess("var x; begin ? x; ! x end.", "compile", "--machine", machine, "-").out())
        .isEqualTo(code.replace('/', '\n') + "\n");
  }

  @Test
  void whatAMachineLacksIsNamed() {
    Pl0.Result result = inProcess("var a[2];\na[0] := 1.", "compile", "--machine", "ucf-2023", "-");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("E66", "array", "ucf-2023", ":2:1");
  }

  @Test
  void aGuessIsNamedOnStderr() {
    Pl0.Result result = inProcess("21", "run-pcode", file("elf.txt", UCF));
    assertThat(result.out()).isEqualTo("42\n");
    assertThat(result.err()).contains("ucf-2024");
    assertThat(inProcess("", "machines", folder.resolve("elf.txt")).out()).isEqualTo("ucf-2024\n");
  }

  @Test
  void machinesThatDisagreeAreListed() {
    Pl0.Result result =
        inProcess("", "run-pcode", file("a.txt", "6 0 3\n1 0 3\n2 0 11\n9 0 1\n9 0 3\n"));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("ucf-2023", "ucf-2025", "--machine");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%2$s 0 %3$s",
        "%2$s, 0, %3$s",
        "(%2$s,0,%3$s)",
        "%d%s 0 %s",
        "( %d) %s\t0\t%s\r",
        "[%d] %s 0 %s",
        "%d (%s, 0, %s)"
      })
  void readsEachLayout(String layout) {
    String[] code = "INT 3 LIT 7 OPR 14 OPR 15 OPR 0".split(" ", -1);
    StringBuilder text = new StringBuilder("Assembly Code:\nLine OP L M\n");
    for (int i = 0; i < code.length; i += 2) {
      text.append(layout.formatted(i / 2, code[i], code[i + 1])).append('\n');
    }
    assertThat(inProcess("", "run", "--machine=tsinghua", file("a.out", text.toString())).out())
        .isEqualTo("7\n");
  }

  @Test
  void holesBecomeJumps() {
    String code = "2 INT 0 3\n3 LIT 0 8\n4 STO 1 3\n5 OPR 0 0\n6 INT 0 4\n7 CAL 0 1\n8 OPR 0 0\n";
    assertThat(inProcess("", "run-pcode", file("a.txt", code)).out()).isEqualTo("8\n");
  }

  @Test
  void anErrorShowsTheStudentsLineAndAddress() {
    Path code =
        file("a.txt", "Line OP L M\n0 INC 0 3\n1 LIT 0 1\n2 LIT 0 0\n3 DIV 0 4\n4 EOP 0 3\n");
    Pl0.Result result = inProcess("", "run", "--machine=ucf-2024", code);
    assertThat(result.status()).isEqualTo(206);
    assertThat(result.err()).contains("a.txt:5:1", "DIV 0 4", "instruction 19");
  }

  @Test
  void codeAsSourceGetsOneMessage() {
    Pl0.Result result = inProcess("", "run", file("a.pl0", UCF));
    assertThat(result.err()).containsOnlyOnce("error").contains("E65", "run-pcode");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5 0 13|5 0 14|:11:1|E72",
        "7 0 31|7 0 310|:1:1|E72",
        "1 0 2|2 0 3|:4:1|E73",
        "3 1 3|3 2 3|:3:1|E74",
        "4 1 3|4 1 4|:6:1|E75",
        "2 0 3|2 0 33|:5:1|E71"
      })
  void checkFindsACompilersMistake(String right, String wrong, String place, String code) {
    Pl0.Result result =
        inProcess(
            "",
            "check",
            "--format=concise",
            "--machine=ucf-2024",
            file("a.txt", UCF.replace(right, wrong)));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out().lines().findFirst().orElseThrow()).contains(place, code);
  }

  @Test
  void aCourseDescribesItsOwnMachine() {
    file(
        "pl0.json",
        "{\"machine\": {\"extends\": \"red-wrt\", \"operations\": {\"7\": \"eql\", \"8\": \"neq\"}}}");
    Path code = file("a.txt", "INT 0 3\nLIT 0 1\nLIT 0 2\nOPR 0 8\nWRT 0 0\nOPR 0 0\n");
    assertThat(inProcess("", "run", code).out()).isEqualTo("1\n");
    assertThat(inProcess("", "run", "--machine=red-wrt", code).out()).isEqualTo("0\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "'extends': 'ucf'|ucf-2024", "'operations': {'7': 'eql', '8': 'eql'}|eql",
            "'operations': {'7': 'equal'}|equal",
        "'extends': 'wirth', 'end': 'halt'|halt", "'instructions': {'0': null}|lit",
            "'frame': 7|frame"
      })
  void aContradictionIsNamed(String definition, String cause) {
    file("pl0.json", ("{'machine': {" + definition + "}}").replace('\'', '"'));
    Pl0.Result result = inProcess("", "run-pcode", file("a.txt", UCF));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("pl0.json", cause);
  }

  @Test
  void damagedCodeNeverCrashesOrHangs() {
    List<String> junk =
        List.of(
            "",
            "-1",
            "0",
            "3",
            "7",
            "2147483647",
            "-2147483648",
            "99999999999",
            "\n",
            "cal",
            "int",
            "ret",
            "x",
            "(",
            "\u0000");
    Random random = new Random(14);
    Set<Integer> statuses = new HashSet<>();
    for (String machine : machines()) {
      String whole =
          inProcess(
                  RunnablePrograms.generate(3, Dialect.CLASSIC, 1),
                  "compile",
                  "--machine",
                  machine,
                  "-")
              .out();
      for (int round = 0; round < 60; round++) {
        String[] words = whole.split("\\b", -1);
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
          words[random.nextInt(words.length)] = junk.get(random.nextInt(junk.size()));
        }
        Path code = file("a.pcode", String.join("", words));
        String choice = "--machine=" + (round % 2 == 0 ? machine : "auto");
        for (Pl0.Result result :
            List.of(
                inProcess("", "check", choice, code),
                inProcess("", "list", choice, code),
                inProcess("1 2", "run", "--max-steps=5000", choice, code))) {
          assertThat(result.err()).doesNotContain("internal error", "Exception");
          statuses.add(result.status());
        }
      }
    }
    assertThat(statuses).contains(0, 1, 99).isSubsetOf(0, 1, 2, 98, 99, 206);
  }

  @Test
  void aNamedListingIsCheckedWithoutAMachineAndWithItsTable() {
    Path code = file("a.txt", UCF + "\nSymbol Table:\nKind | Name | Value\n2 | x | 0 | 0 | 3\n");
    assertThat(inProcess("", "check", code).out()).contains("no problems");
    assertThat(inProcess("", "check", file("a.txt", UCF.replace("2 0 0", "1 0 0"))).out())
        .contains("is a return missing?", "a.txt:7:1");
  }

  @Test
  void wrongJumpsDoNotMakeOurCodeAnotherMachines() {
    String code =
        "int 0 4/opr 0 14/sto 0 3/lod 0 3/jpc 0 6/lod 0 3/opr 0 15/lod 0 3/jpc 0 10/lod 0 3/opr 0 15/opr 0 0";
    assertThat(inProcess("", "check", file("a.txt", code.replace('/', '\n'))).out())
        .contains("E73")
        .doesNotContain("E71");
  }
}
