package pl0.cli.startup;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Makes the class-data archive with which the JVM starts faster. The launcher and the extension run
 * this in the background, with a path that is unique to the jar and the Java. Whatever fails only
 * costs speed.
 *
 * <p>A damaged archive crashes the JVM, and a checksum would cost a tenth of every start. So two
 * files beside it tell whether to trust it: it must not have changed since {@code .made} was
 * written, and there must be no {@code .crash} log of a JVM that used it.
 */
final class ClassArchive {
  private static final int ARCHIVES_KEPT = 4;
  private static final int PATIENCE_SECONDS = 120;
  private static final String MADE = ".made";
  private static final String CRASH = ".crash";
  private static final String DRAFT = "draft";

  private ClassArchive() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path archive = Path.of(arguments[0]).toAbsolutePath();
    Path folder = requireNonNull(archive.getParent());
    // The system frees the lock however its owner ends.
    try (FileChannel lock =
        FileChannel.open(
            folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (lock.tryLock() != null) {
        try {
          make(archive, Files.createTempDirectory(folder, DRAFT));
        } finally {
          tidy(folder);
        }
      }
    }
  }

  private static void make(Path archive, Path scratch) throws IOException, InterruptedException {
    Path draft = scratch.resolve("archive");
    Path program = scratch.resolve("training.pl0");
    Path classes = scratch.resolve("classes");
    // Two steps, because the one-step kind of archive leaves out ASM's and picocli's old classes.
    boolean isMade =
        java("-XX:DumpLoadedClassList=" + classes, TrainingRun.class.getName(), program.toString())
            && java(
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + classes,
                "-XX:SharedArchiveFile=" + draft);
    if (!isMade) {
      // An empty archive tells the launcher that this Java cannot make one, so it stops trying.
      Files.deleteIfExists(draft);
      Files.createFile(draft);
    }
    try (FileChannel written = FileChannel.open(draft)) {
      written.force(true);
    } catch (IOException ignored) {
      // Not every system can flush a file that is read-only.
    }
    Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
    Files.deleteIfExists(Path.of(archive + CRASH));
    Path made =
        Files.writeString(Path.of(archive + MADE), "The archive was sound at this file's time.\n");
    // A jar that is dated in the future must not make every start build a new archive.
    FileTime jarTime = Files.getLastModifiedTime(Path.of(System.getProperty("java.class.path")));
    if (Files.getLastModifiedTime(made).compareTo(jarTime) <= 0) {
      Files.setLastModifiedTime(made, FileTime.from(jarTime.toInstant().plusSeconds(2)));
    }
  }

  private static boolean java(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path")));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    return process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)
        ? process.exitValue() == 0
        : process.destroyForcibly().waitFor() == 0;
  }

  /** Removes the oldest archives, and all drafts, including those of a maker that was killed. */
  private static void tidy(Path folder) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder, 2)) {
      files = all.sorted(Comparator.reverseOrder()).toList();
    }
    files.stream()
        .filter(file -> folder.relativize(file).toString().startsWith(DRAFT))
        .map(Path::toFile)
        .forEach(File::delete);
    files.stream()
        .map(Path::toFile)
        .filter(file -> file.getName().endsWith(".jsa"))
        .sorted(Comparator.comparingLong(File::lastModified).reversed())
        .skip(ARCHIVES_KEPT)
        .flatMap(archive -> Stream.of("", MADE, CRASH).map(ending -> new File(archive + ending)))
        .forEach(File::delete);
  }
}
