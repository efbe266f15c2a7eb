package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl0.base.testing.TestFiles;

/** Whatever state the cache is in, a run prints its own output and nothing else. */
class ClassArchiveIT {
  private static final Pl0.Result FIVE = new Pl0.Result(0, "5\n", "");

  @TempDir Path folder;

  private ProcessBuilder runFive(Path cache) {
    ProcessBuilder command = Pl0.command(folder, "run", "-");
    command.environment().put("XDG_CACHE_HOME", cache.toString());
    return command;
  }

  /** The wait is long, and only there so that a hang fails the test. */
  private Path awaitArchive() throws IOException, InterruptedException {
    for (int tries = 0; tries < 1200; tries++) {
      try (Stream<Path> files = Files.list(Files.createDirectories(folder.resolve("pl0")))) {
        List<Path> all = files.sorted().toList();
        // The archive, its stamp and the lock; no draft and no crash log.
        if (all.size() == 3
            && all.get(1).toString().endsWith(".made")
            && isOlder(all.get(0), all.get(1))) {
          return all.get(0);
        }
      }
      Thread.sleep(100);
    }
    throw new AssertionError("no archive was made");
  }

  private static boolean isOlder(Path archive, Path stamp) throws IOException {
    return ((FileTime) Files.getAttribute(archive, "unix:ctime"))
            .compareTo(Files.getLastModifiedTime(stamp))
        <= 0;
  }

  private boolean startsFromArchive() throws IOException {
    ProcessBuilder logged = runFive(folder);
    logged.environment().put("PL0_JAVA_OPTS", "-Xlog:class+load:file=classes.log");
    assertThat(Pl0.finish(logged, "! 5.")).isEqualTo(FIVE);
    return !Files.readString(folder.resolve("classes.log")).contains("source: file:");
  }

  @Test
  void theArchiveIsMadeInTheBackgroundAndAgainWhenItIsDamaged()
      throws IOException, InterruptedException {
    CompletableFuture<Pl0.Result> other =
        CompletableFuture.supplyAsync(() -> Pl0.finish(runFive(folder), "! 5."));
    assertThat(startsFromArchive()).isFalse();
    assertThat(other.join()).isEqualTo(FIVE);
    Path archive = awaitArchive();
    assertThat(startsFromArchive()).isTrue();

    FileTime made = Files.getLastModifiedTime(archive);
    byte[] damaged = Files.readAllBytes(archive);
    Arrays.fill(damaged, damaged.length / 4, damaged.length / 4 * 3, (byte) 0);
    assertThat(archive.toFile().setWritable(true)).isTrue();
    Files.setLastModifiedTime(Files.write(archive, damaged), made);
    assertThat(startsFromArchive()).isFalse();
    awaitArchive();
    assertThat(startsFromArchive()).isTrue();

    Files.writeString(Path.of(archive + ".crash"), "");
    assertThat(startsFromArchive()).isFalse();
    awaitArchive();
    assertThat(startsFromArchive()).isTrue();
  }

  /** A file stands in for a read-only home, since permissions do not stop root. */
  @Test
  void aCacheThatCannotBeWrittenIsDoneWithout() {
    assertThat(Pl0.finish(runFive(TestFiles.write(folder.resolve("home"), "")), "! 5."))
        .isEqualTo(FIVE);
  }
}
