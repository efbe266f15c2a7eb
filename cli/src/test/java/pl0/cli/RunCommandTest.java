package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static pl0.base.testing.TestFiles.write;
import static pl0.cli.Pl0.inProcess;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  @TempDir Path folder;

  @Test
  void aRunTimeErrorShowsItsLineAndAShortenedStack() {
    Path file =
        write(
            folder.resolve("a.pl0"),
            "var n;\nprocedure down;\nbegin n := n - 1; if n > 0 then call down;\n  ! 1 / n end;\nbegin ! 7; n := 100; call down end.");
    Pl0.Result result = inProcess("", "run", file);
    assertThat(result.status()).isEqualTo(206);
    assertThat(result.out()).isEqualTo("7\n");
    assertThat(result.err())
        .startsWith("run-time error: division by zero")
        .contains("4 |   ! 1 / n end;", "down at " + file + ":4:7", "... 90 more calls ...")
        .endsWith("main at " + file + ":5:27\n");
  }

  @Test
  void errorsInTheSourceKeepStdoutEmpty() {
    Pl0.Result result = inProcess("begin ! 1; ! x end.", "run", "-");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("E11");
  }

  @Test
  void storesAreTracedInClassicOrOnRequest() {
    assertThat(inProcess("var a; a := 4.", "run", "--dialect", "classic", "-").out())
        .isEqualTo("4\n");
    assertThat(
            inProcess("var a; a := 4.", "run", "--dialect", "classic", "--no-trace-stores", "-")
                .out())
        .isEmpty();
    assertThat(inProcess("var a; a := 4.", "run", "--trace-stores", "-").out()).isEqualTo("4\n");
  }

  @Test
  void theStepLimitIsExact() {
    assertThat(inProcess("! 1.", "run", "--max-steps", "5", "-").status()).isZero();
    assertThat(inProcess("! 1.", "run", "--max-steps", "4", "-").status()).isEqualTo(99);
  }

  @Test
  void compiledCodeAndListingsRun() {
    Path source = write(folder.resolve("a.pl0"), "var x; begin ? x; ! \"; // é\"; ! x * 2 end.");
    assertThat(
            inProcess("", "compile", source, "--emit", "cod", "--out", folder.resolve("a.cod"))
                .status())
        .isZero();
    write(folder.resolve("listing.txt"), inProcess("", "list", source).out());
    assertThat(inProcess("21", "run", folder.resolve("a.cod")).out()).isEqualTo("; // é\n42\n");
    assertThat(inProcess("21", "run-pcode", folder.resolve("listing.txt")).out())
        .isEqualTo("; // é\n42\n");
  }

  @Test
  void aFailedCompileLosesNothing() {
    Path out = write(folder.resolve("a.pcode"), "old");
    Path source = write(folder.resolve("a.pl0"), "! 1.");
    assertThat(inProcess("! x.", "compile", "-", "--out", out).status()).isEqualTo(1);
    assertThat(inProcess("", "compile", source, "--out", source).status()).isEqualTo(2);
    assertThat(out).hasContent("old");
    assertThat(source).hasContent("! 1.");
  }

  @Test
  void badPcodeIsShownAtItsLine() {
    Pl0.Result result = inProcess("int 0 3\nlot 0 1\n", "run-pcode", "-");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("unknown instruction `lot`", "<stdin>:2:1");
  }
}
