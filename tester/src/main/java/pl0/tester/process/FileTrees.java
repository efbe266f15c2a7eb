package pl0.tester.process;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Lists, copies and deletes a folder with all that is in it. Nothing here follows a link. */
public final class FileTrees {
  private FileTrees() {}

  /** The entries of one folder, sorted. There are none if it cannot be read. */
  public static List<Path> entriesOf(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  /** {@code top} and what lies below it, parents first. It stops after {@code most} entries. */
  public static Map<Path, BasicFileAttributes> list(Path top, int most) {
    Map<Path, BasicFileAttributes> found = new TreeMap<>();
    addTo(found, top, most);
    return found;
  }

  private static void addTo(Map<Path, BasicFileAttributes> found, Path path, int most) {
    if (found.size() >= most) {
      return;
    }
    try {
      BasicFileAttributes attributes =
          Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      found.put(path, attributes);
      if (attributes.isDirectory()) {
        entriesOf(path).forEach(entry -> addTo(found, entry, most));
      }
    } catch (IOException e) {
      // A running program has just deleted it.
    }
  }

  /** Copies one file, link or empty folder. The copy is writable, whatever the original is. */
  public static void copyEntry(Path from, Path to) throws IOException {
    Files.copy(from, to, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
    if (!Files.isSymbolicLink(to)) {
      to.toFile().setWritable(true);
    }
  }

  /** It also gets into folders that a program has locked. */
  public static void delete(Path path) {
    File file = path.toFile();
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      file.setReadable(true);
      file.setWritable(true);
      file.setExecutable(true);
      entriesOf(path).forEach(FileTrees::delete);
    }
    try {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      // Windows keeps a file that is still open. It lies among the temporary files.
    }
  }

  /** Java itself ignores TMPDIR, which is how a user chooses the place of temporary files. */
  public static Path newTemporaryFolder() throws IOException {
    File chosen = new File(Objects.requireNonNullElse(System.getenv("TMPDIR"), ""));
    Path folder =
        chosen.isDirectory()
            ? Files.createTempDirectory(chosen.toPath(), "pl0")
            : Files.createTempDirectory("pl0");
    return folder.toRealPath();
  }
}
