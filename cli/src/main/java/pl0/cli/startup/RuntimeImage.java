package pl0.cli.startup;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Builds the Java runtime of the packages that need no Java. The profile {@code runtime} runs this.
 *
 * <p>The jar goes in as a module. Java would refuse a start-up cache for a jar whose date has
 * changed, as it does when a package is unpacked.
 */
final class RuntimeImage {
  private static final int FIRST_WITH_AOT_CACHE = 25;
  private static final String MODULE =
      "open module pl0 { requires java.logging; requires java.sql; requires java.xml; requires jdk.charsets; }";
  private static final List<String> JDK_FOLDERS =
      List.of(
          "/usr/lib/jvm", "/Library/Java/JavaVirtualMachines", "C:/Program Files/Eclipse Adoptium");

  private final Path jdk;
  private final Path image;
  private final Path scratch;

  private RuntimeImage(Path jdk, Path image, Path scratch) {
    this.jdk = jdk;
    this.image = image;
    this.scratch = scratch;
  }

  /** It takes the jar, the folder to make, the version, and a JDK's folder or {@code auto}. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path image = Path.of(arguments[1]).toAbsolutePath();
    Path scratch = Path.of(image + "-scratch");
    for (Path old : List.of(image, scratch)) {
      if (Files.exists(old)) {
        try (Stream<Path> files = Files.walk(old)) {
          files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
      }
    }
    RuntimeImage builder =
        new RuntimeImage(
            arguments[3].equals("auto") ? bestJdk() : Path.of(arguments[3]),
            image,
            Files.createDirectories(scratch));
    builder.link(Path.of(arguments[0]), arguments[2]);
    builder.train();
  }

  /** An installed JDK 25, or else the one that builds. */
  private static Path bestJdk() {
    return JDK_FOLDERS.stream()
        .flatMap(
            folder ->
                Stream.of(Objects.requireNonNullElse(new File(folder).listFiles(), new File[0])))
        .sorted()
        .flatMap(folder -> Stream.of(folder.toPath(), folder.toPath().resolve("Contents/Home")))
        .filter(
            home ->
                versionOf(home) == FIRST_WITH_AOT_CACHE
                    && (Files.exists(home.resolve("bin/jlink"))
                        || Files.exists(home.resolve("bin/jlink.exe"))))
        .findFirst()
        .orElse(Path.of(System.getProperty("java.home")));
  }

  private static int versionOf(Path home) {
    try {
      Matcher version =
          Pattern.compile("JAVA_VERSION=\"(\\d+)")
              .matcher(Files.readString(home.resolve("release")));
      return version.find() ? Integer.parseInt(version.group(1)) : 0;
    } catch (IOException e) {
      return 0;
    }
  }

  private void link(Path originalJar, String version) throws IOException, InterruptedException {
    Path jar = Files.copy(originalJar, scratch.resolve("tools.jar"));
    OldClasses.upgrade(jar);
    Path descriptor = Files.writeString(scratch.resolve("module-info.java"), MODULE);
    run(jdk, "javac", "-Xlint:-module", "--patch-module", "pl0=" + jar, "-d", scratch, descriptor);
    run(
        jdk,
        "jar",
        "--update",
        "--file",
        jar,
        "--module-version",
        version,
        "-C",
        scratch,
        "module-info.class");
    run(
        jdk,
        "jlink",
        "--module-path",
        jar,
        "--add-modules",
        "pl0",
        "--no-header-files",
        "--no-man-pages",
        "--strip-java-debug-attributes",
        "--output",
        image);
    // The licences are links to one another, which a .vsix cannot hold.
    try (Stream<Path> files = Files.walk(image)) {
      for (Path link : files.filter(Files::isSymbolicLink).toList()) {
        Files.copy(link.toRealPath(), link, StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  /**
   * The launchers pass on a cache if it is there. Java loads every class in it at the start, so the
   * two commands that must start fastest have small caches of their own. An older Java finds its
   * one archive by itself.
   */
  private void train() throws IOException, InterruptedException {
    String training = "pl0/" + TrainingRun.class.getName();
    Path program = scratch.resolve("training.pl0");
    if (versionOf(jdk) >= FIRST_WITH_AOT_CACHE) {
      for (String part : List.of("all", "run", "lsp")) {
        // Cached adapters are machine code for the processor that builds, which a student's may
        // lack.
        // Recorded profiles would have the JVM compile at every start what the training made hot.
        run(
            image,
            "java",
            "-Xlog:disable",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-AOTAdapterCaching",
            "-XX:-AOTRecordTraining",
            "-XX:AOTCacheOutput=" + image.resolve("lib/" + part + ".aot"),
            "-Dpl0.terminals=",
            "-Djdk.reflect.useNativeAccessorOnly=true",
            "-m",
            training,
            program,
            part);
      }
    } else {
      Path classes = scratch.resolve("classes");
      run(image, "java", "-XX:DumpLoadedClassList=" + classes, "-m", training, program);
      run(
          image,
          "java",
          "-Xlog:disable",
          "-Xshare:dump",
          "-XX:SharedClassListFile=" + classes,
          "-m",
          training);
    }
  }

  private static void run(Path home, String tool, Object... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        Stream.concat(Stream.of(home.resolve("bin").resolve(tool)), Stream.of(arguments))
            .map(String::valueOf)
            .toList();
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IOException("failed: " + command);
    }
  }
}
