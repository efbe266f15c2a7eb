package pl0.tester.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.UserError;

/**
 * Finds the file that a command's first word names, and says why it cannot be started, if so.
 *
 * @param system "Linux", "macOS" or "Windows"
 * @param searchPath the folders of the variable PATH
 */
record Executables(String system, List<String> searchPath) {
  private static final List<String> WINDOWS_ENDINGS = List.of(".exe", ".com", ".cmd", ".bat");
  private static final int HEADER_BYTES = 256;

  static Executables ofThisSystem() {
    String name = System.getProperty("os.name");
    String system = "Linux";
    if (name.startsWith("Windows")) {
      system = "Windows";
    } else if (name.startsWith("Mac")) {
      system = "macOS";
    }
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    return new Executables(system, List.of(path.split(File.pathSeparator, -1)));
  }

  Path find(String word, Path here) {
    boolean isPath = word.contains("/") || word.contains(File.separator);
    for (String folder : isPath ? List.of("") : searchPath) {
      for (String ending : endingsFor(word)) {
        Path file = resolve(here, folder, word + ending);
        if (file != null && canStart(file)) {
          checkHeader(file, word);
          return file;
        }
      }
    }
    Path file = resolve(here, "", word);
    if (file == null || !Files.isRegularFile(file)) {
      throw new UserError("test.no-such-command", word);
    }
    throw new UserError(isPath ? "test.not-executable" : "test.needs-dot-slash", word);
  }

  private static @Nullable Path resolve(Path here, String folder, String name) {
    try {
      return here.resolve(folder).resolve(name);
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** Beside {@code mvn.cmd} lies {@code mvn}, a shell script that Windows cannot start. */
  private List<String> endingsFor(String word) {
    boolean hasEnding = word.matches("(?i).*\\.(exe|com|cmd|bat)");
    return system.equals("Windows") && !hasEnding ? WINDOWS_ENDINGS : List.of("");
  }

  /** The Python of Windows's store is an alias, which is neither a regular file nor readable. */
  private boolean canStart(Path file) {
    if (system.equals("Windows")) {
      return Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(file);
    }
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }

  /** The system's own words for these two mistakes mislead: "no such file", and "syntax error". */
  private void checkHeader(Path file, String word) {
    String header = headerOf(file);
    if (header.matches("(?s)#![^\\n]*\\r.*")) {
      throw new UserError("test.script-has-crlf", word);
    }
    String builtFor = systemOf(header);
    if (builtFor != null && !builtFor.equals(system) && !runsForeignPrograms()) {
      throw new UserError("test.other-system", word, builtFor, system);
    }
  }

  private static String headerOf(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEADER_BYTES), ISO_8859_1);
    } catch (IOException e) {
      // A program may be executable without being readable.
      return "";
    }
  }

  private static @Nullable String systemOf(String header) {
    if (header.startsWith("\u007FELF")) {
      return "Linux";
    } else if (header.startsWith("MZ") && header.contains("\0")) {
      return "Windows";
    }
    return header.matches("(?s)(\\xCF\\xFA\\xED\\xFE|\\xCA\\xFE\\xBA\\xBE).*") ? "macOS" : null;
  }

  /** Linux starts a Windows program if it runs inside Windows, or has Wine. */
  private static boolean runsForeignPrograms() {
    return Stream.of("WSLInterop", "WSLInterop-late", "wine")
        .anyMatch(helper -> new File("/proc/sys/fs/binfmt_misc", helper).exists());
  }
}
