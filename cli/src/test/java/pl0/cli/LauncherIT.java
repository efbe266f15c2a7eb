package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.base.testing.TestFiles;

/** What only a real process can show. */
class LauncherIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"LC_ALL=C", "LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8"})
  void worksThroughALinkWithAnyFileNameInAnyLocale(String locale) throws IOException {
    Files.createSymbolicLink(folder.resolve("lint"), Pl0.ROOT.resolve("bin/pl0-lsp"));
    // The shell makes the file, so that this test does not depend on its own JVM's locale.
    TestFiles.write(
        folder.resolve("test.sh"),
        "mkdir 'my 作业' && echo '长 := 1.' > 'my 作业/é.PL0' && env -u LC_ALL -u LC_CTYPE "
            + locale
            + " ./lint --check --format concise 'my 作业'; rm -r my*");
    assertThat(Pl0.finish(new ProcessBuilder("sh", "test.sh").directory(folder.toFile()), "").out())
        .startsWith("my 作业/é.PL0:1:1: error: `长` is not declared");
  }

  @Test
  void theExamplesAreCleanAndRun() {
    assertThat(
            Pl0.finish(Pl0.command(Pl0.ROOT, "lsp", "--check", "examples", "--format", "json"), ""))
        .isEqualTo(new Pl0.Result(0, "[]\n", ""));
    assertThat(Pl0.finish(Pl0.command(Pl0.ROOT, "run", "examples/gcd.pl0"), "12 18"))
        .isEqualTo(new Pl0.Result(0, "6\n", ""));
  }

  @Test
  void aClosedPipeEndsARunQuietly() throws IOException {
    TestFiles.write(folder.resolve("a.pl0"), "while 1 = 1 do ! 1.");
    Process process = Pl0.command(folder, "run", "a.pl0").start();
    assertThat(process.getInputStream().read()).isEqualTo('1');
    process.getInputStream().close();
    assertThat(Pl0.awaitExit(process)).isEqualTo(141);
    assertThat(process.getErrorStream().readAllBytes()).isEmpty();
  }

  @Test
  void outputComesBeforeAReadAndASignalEndsTheRunQuietly() throws IOException {
    TestFiles.write(folder.resolve("a.pl0"), "var x; begin ! 1; ? x end.");
    Process process = Pl0.command(folder, "run", "a.pl0").start();
    assertThat(process.getInputStream().read()).isEqualTo('1');
    // SIGTERM takes Ctrl-C's path through the JVM, and a background job cannot inherit it as
    // ignored.
    process.toHandle().destroy();
    assertThat(Pl0.awaitExit(process)).isEqualTo(143);
    assertThat(process.getErrorStream().readAllBytes()).isEmpty();
  }

  @Test
  void numbersHaveTheSameDigitsInEveryLocale() {
    ProcessBuilder command = Pl0.command(folder, "run", "--trace", "-");
    Pl0.Result plain = Pl0.finish(command, "! 10 / 0.");
    command.environment().put("PL0_JAVA_OPTS", "-Duser.language=ar -Duser.country=EG");
    assertThat(Pl0.finish(command, "! 10 / 0.")).isEqualTo(plain);
  }

  @ParameterizedTest
  @CsvSource({
    "PL0_JAVA_OPTS, -XX:MaxHeapSize=64m",
    "JAVA_TOOL_OPTIONS, -Xmx64m",
    "JDK_JAVA_OPTIONS, -Xmx64m",
    "_JAVA_OPTIONS, -Xmx64m"
  })
  void theUsersHeapMayBeSmallerThanOurs(String variable, String option) {
    ProcessBuilder command = Pl0.command(folder, "run", "-");
    command.environment().put(variable, option);
    assertThat(Pl0.finish(command, "! 7.").out()).isEqualTo("7\n");
  }

  @Test
  void theLauncherForHooksPassesItsArgumentsOn() {
    assertThat(
            Pl0.finish(
                    new ProcessBuilder(Pl0.ROOT.resolve("bin/pl0-hook").toString(), "run", "-"),
                    "! 5.")
                .out())
        .isEqualTo("5\n");
  }
}
