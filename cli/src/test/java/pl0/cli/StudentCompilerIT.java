package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.base.testing.TestFiles;

/** The bare command in a student's folder, on a compiler in C that takes each real shape. */
class StudentCompilerIT {
  @TempDir Path folder;
  @TempDir Path temporary;

  @BeforeEach
  void buildTheCompiler() {
    StudentInC.copyTo(folder.resolve("mycompiler"));
  }

  private ProcessBuilder command(String shape, String bug, String... options) {
    String[] words =
        Stream.concat(Stream.of("test", "--compiler", "./mycompiler"), Stream.of(options))
            .toArray(String[]::new);
    ProcessBuilder command = Pl0.command(folder, words);
    if (!shape.isEmpty()) {
      command.environment().put("SHAPE", shape);
    }
    command.environment().put("BUG", bug);
    command.environment().put("TMPDIR", temporary.toString());
    return command;
  }

  private Pl0.Result test(String shape, String bug, String... options) {
    return Pl0.finish(command(shape, bug, options), "");
  }

  @ParameterizedTest
  @CsvSource({
    "'', prints `Output: N`",
    "tidy, `{source} {code}`",
    "stdin, from stdin",
    "fixed, reads ../data/test7.txt",
    "asking, gets the answers y",
    "menu, gets the answers",
    "elf, code to elf.txt"
  })
  void eachShapeIsFoundAndJudged(String shape, String found) {
    Pl0.Result right = test(shape, "");
    assertThat(right.out())
        .contains(found, "`write n`, `read x`, `<>`")
        .endsWith("50 tests: 50 passed.\n");
    assertThat(right.status()).isZero();
    Pl0.Result wrong = test(shape, "at-least");
    assertThat(wrong.out()).containsOnlyOnce("FAILED").contains("if 0 >= 0 then write 0.");
    assertThat(wrong.status()).isEqualTo(1);
    assertThat(folder.toFile().list()).containsExactly("mycompiler");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aWrongMachineIsToldFromAWrongCompiler() {
    assertThat(test("elf", "static-link", "--vm", "./mycompiler vm {code}").out())
        .containsOnlyOnce("FAILED")
        .contains("the code is right, and your machine runs it wrongly");
    assertThat(test("elf", "at-least", "--vm", "./mycompiler vm").out())
        .contains("`opr 0 12`, where a plain compiler does `opr 0 13`")
        .doesNotContain("your machine");
  }

  @Test
  void aMachineAndAParserAreTestedAlone() {
    ProcessBuilder machine =
        Pl0.command(folder, "test", "--vm", "./mycompiler vm", "--machine=ucf-2017");
    assertThat(Pl0.finish(machine, "").out())
        .startsWith("The machine")
        .endsWith("50 tests: 50 passed.\n");
    machine.environment().put("BUG", "static-link");
    assertThat(Pl0.finish(machine, "").out())
        .contains("shortest code that fails", "our trace of it");
    assertThat(Pl0.finish(Pl0.command(folder, "test", "--parser", "./mycompiler"), "").out())
        .endsWith("100 tests: 100 passed.\n");
  }

  @Test
  void aProfileGivesTheSameVerdictAndNamesNoCommand() {
    String profile = test("asking", "", "--describe").out();
    assertThat(profile).doesNotContain("mycompiler", folder.toString());
    TestFiles.write(folder.resolve("p.json"), "\uFEFF// mine\r\n" + profile);
    assertThat(test("asking", "duplicates", "--profile", "p.json").out())
        .contains("declares a name twice")
        .endsWith("50 tests: 48 passed, 2 failed.\n");
  }

  @Test
  void theStudentsOwnProgramsAreTestedIfThereAreAny() {
    TestFiles.write(folder.resolve("sum.pl0"), "var x;\n\nbegin read x; write x + 1 end.");
    TestFiles.write(folder.resolve("other.pl0"), "! 1.");
    TestFiles.write(folder.resolve("long.pl0"), "var abcdefghijkl; write 1.");
    TestFiles.write(folder.resolve("long.err"), "too long");
    Pl0.Result result = test("", "");
    assertThat(result.out())
        .contains("skipped other.pl0")
        .endsWith("3 tests: 2 passed, 1 skipped.\n");
    assertThat(result.err()).contains("--generate 50");
    assertThat(test("", "", "other.pl0").out()).contains("FAILED other.pl0");
  }

  @Test
  void whatCannotBeConnectedStopsWithWhatWasSeen() {
    TestFiles.write(folder.resolve("mycompiler"), "#!/bin/sh\necho 'Licence missing'; exit 3");
    Pl0.Result result = test("", "", "--format=csv");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err())
        .contains("./mycompiler t.pl0", "with status 3", "Licence missing", "--profile");
  }

  @Test
  void aScriptThatWorksInItsOwnFolderChangesNothingThere() {
    StudentInC.copyTo(folder.resolve("bin/real"));
    TestFiles.write(
        folder.resolve("mycompiler"),
        "#!/bin/sh\ncp \"$1\" \"$(dirname \"$0\")/bin/in.txt\" && cd \"$(dirname \"$0\")/bin\" && ./real in.txt");
    assertThat(test("", "", "--jobs=4").out()).endsWith("50 tests: 50 passed.\n");
    assertThat(folder.resolve("bin/in.txt")).doesNotExist();
    // With a placeholder it runs where it lies, and the runs get in each other's way.
    String[] inPlace = {"test", "--compiler", "./mycompiler {source}", "--jobs=4"};
    assertThat(Pl0.finish(Pl0.command(folder, inPlace), "").out())
        .endsWith("50 tests: 50 passed.\n");
  }

  @Test
  void anInterruptLeavesNoProcessAndNoFolder() throws Exception {
    assumeTrue(Files.isDirectory(Path.of("/proc/self")));
    Path note = folder.resolve("child");
    TestFiles.write(
        folder.resolve("mycompiler"),
        "#!/bin/sh\n(sleep 600 & echo $! > '%1$s.new'; mv '%1$s.new' '%1$s'); sleep 600"
            .formatted(note));
    Process tester = command("", "", "--timeout=600").start();
    while (!Files.exists(note) && tester.isAlive()) {
      Thread.sleep(20);
    }
    assertThat(temporary).isNotEmptyDirectory();
    tester.destroy();
    Pl0.awaitExit(tester);
    assertThat(
            ProcessHandle.of(Long.parseLong(Files.readString(note).strip()))
                .flatMap(child -> child.info().command()))
        .isEmpty();
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aProgramThatTakesAllMemorySpoilsNoOther() {
    for (String name : List.of("a", "b", "c", "d", "e")) {
      String greedy = "#l = ()\nwhile True { #l.add (range from 0 to 1000) }";
      TestFiles.write(
          folder.resolve(name + ".void"),
          name.equals("b") ? greedy : "print (range from 0 to 50000).size");
      TestFiles.write(folder.resolve(name + ".status"), "0");
    }
    ProcessBuilder command = Pl0.command(folder, "test", "--timeout=40");
    command.environment().put("PL0_JAVA_OPTS", "-Xmx96m");
    assertThat(Pl0.finish(command, "").out())
        .contains("FAILED b.void")
        .endsWith("5 tests: 4 passed, 1 failed.\n");
  }
}
