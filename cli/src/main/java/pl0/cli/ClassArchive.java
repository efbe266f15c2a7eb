package pl0.cli;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Makes the class-data archive with which the JVM starts faster. The launchers and the extension
 * run this once, with a path that is unique to the jar and the Java. Whatever fails only costs
 * speed.
 */
final class ClassArchive {
  private static final int ARCHIVES_KEPT = 4;
  private static final int PATIENCE_SECONDS = 60;

  private ClassArchive() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path archive = Path.of(arguments[0]);
    Path folder = requireNonNull(archive.getParent());
    Path scratch = Files.createTempDirectory(folder, "draft");
    Path draft = scratch.resolve("archive");
    Path program = scratch.resolve("rehearsal.pl0");
    Path classes = scratch.resolve("classes");
    try {
      // Two steps, because the one-step kind of archive leaves out ASM's and picocli's old class
      // files.
      boolean isMade =
          java("-XX:DumpLoadedClassList=" + classes, Rehearsal.class.getName(), program.toString())
              && java(
                  "-Xshare:dump",
                  "-XX:SharedClassListFile=" + classes,
                  "-XX:SharedArchiveFile=" + draft);
      if (!isMade) {
        // An empty archive tells the launcher that this Java cannot make one, so it stops trying.
        Files.deleteIfExists(draft);
        Files.createFile(draft);
      }
      // Two starts at once each make their own, and neither ever sees half a file.
      Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
      removeOldArchives(folder);
    } finally {
      for (Path path : List.of(draft, program, classes, scratch)) {
        Files.deleteIfExists(path);
      }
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

  private static void removeOldArchives(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      Comparator<File> newestFirst = Comparator.comparingLong(File::lastModified).reversed();
      files
          .map(Path::toFile)
          .filter(file -> file.getName().endsWith(".jsa"))
          .sorted(newestFirst)
          .skip(ARCHIVES_KEPT)
          .forEach(File::delete);
    }
  }
}
