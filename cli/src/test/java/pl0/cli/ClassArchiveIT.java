package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever state the cache is in, a run prints its own output and nothing else. */
class ClassArchiveIT {
  private static final Pl0.Result FIVE = new Pl0.Result(0, "5\n", "");

  @TempDir Path folder;

  private ProcessBuilder runFive(Path cache) {
    ProcessBuilder command = Pl0.command(folder, "run", "-");
    command.environment().put("XDG_CACHE_HOME", cache.toString());
    return command;
  }

  @Test
  void twoFirstStartsLeaveOneArchiveWhichIsUsedAndMayBeDamaged() throws IOException {
    CompletableFuture<Pl0.Result> other =
        CompletableFuture.supplyAsync(() -> Pl0.finish(runFive(folder), "! 5."));
    assertThat(Pl0.finish(runFive(folder), "! 5.")).isEqualTo(FIVE);
    assertThat(other.join()).isEqualTo(FIVE);
    File[] files = folder.resolve("pl0").toFile().listFiles();
    assertThat(files).hasSize(1);

    ProcessBuilder logged = runFive(folder);
    logged.environment().put("PL0_JAVA_OPTS", "-Xlog:class+load:file=classes.log");
    assertThat(Pl0.finish(logged, "! 5.")).isEqualTo(FIVE);
    assertThat(folder.resolve("classes.log"))
        .content()
        .contains("pl0.vm.Machine source: shared objects file")
        .doesNotContain("source: file:");

    Path archive = files[0].toPath();
    byte[] whole = Files.readAllBytes(archive);
    for (byte[] damaged :
        List.of(Arrays.copyOf(whole, whole.length / 2), new byte[whole.length], new byte[0])) {
      Files.delete(archive);
      Files.write(archive, damaged);
      assertThat(Pl0.finish(runFive(folder), "! 5.")).isEqualTo(FIVE);
    }
  }

  @Test
  void anArchiveOlderThanTheJarIsMadeAgain() throws IOException {
    Pl0.finish(runFive(folder), "! 5.");
    Path archive = folder.resolve("pl0").toFile().listFiles()[0].toPath();
    Files.delete(archive);
    Files.setLastModifiedTime(Files.writeString(archive, "stale"), FileTime.fromMillis(0));
    assertThat(Pl0.finish(runFive(folder), "! 5.")).isEqualTo(FIVE);
    assertThat(Files.size(archive)).isGreaterThan(1_000_000);
  }

  /** A file stands in for a read-only home, since permissions do not stop root. */
  @Test
  void aCacheThatCannotBeWrittenIsDoneWithout() {
    assertThat(Pl0.finish(runFive(Pl0.write(folder.resolve("home"), "")), "! 5.")).isEqualTo(FIVE);
  }
}
