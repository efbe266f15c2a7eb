package pl0.tester.process;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * The files that a student's program sees. It knows which of them we put there, so it can tell what
 * a run has written, and undo that before the next.
 */
public final class WorkingFiles {
  /** No program needs more, and one that writes files for ever must not stall us. */
  private static final int MOST_ENTRIES = 5000;

  private static final int MOST_FILES_READ = 40;

  /** Enough to tell that a file was written. */
  private record Stamp(long size, FileTime modified) {
    static Stamp of(BasicFileAttributes file) {
      return new Stamp(file.size(), file.lastModifiedTime());
    }
  }

  private final Path top;
  private final Path folder;
  private final FolderCopy copy;
  private final Map<Path, Stamp> copied = new HashMap<>();
  private final Map<Path, Stamp> given = new HashMap<>();

  WorkingFiles(Path top, FolderCopy copy) {
    this.top = top;
    this.copy = copy;
    // Some compilers open a path such as ../../data/test.txt, which must still be ours.
    folder = top.resolve("a").resolve("b");
  }

  /** The working folder of each run. */
  public Path folder() {
    return folder;
  }

  /** Where a run finds one of the student's files. */
  public Path relocate(Path original) {
    return copy.relocate(original, folder);
  }

  /** The text, with its paths in the working folder as the user would type them. */
  public String withoutFolder(String text) {
    return text.replace(folder + File.separator, "." + File.separator)
        .replace(folder.toString(), ".");
  }

  /** Deletes what runs have left, and copies again what they have changed. */
  public void reset() throws IOException {
    given.clear();
    Map<Path, BasicFileAttributes> present = FileTrees.list(top, MOST_ENTRIES);
    present.forEach(
        (path, file) -> {
          boolean isOurFolder = copied.containsKey(path) || folder.startsWith(path);
          if (file.isDirectory() ? !isOurFolder : !Stamp.of(file).equals(copied.get(path))) {
            FileTrees.delete(path);
          }
        });
    Files.createDirectories(folder);
    for (Path entry : copy.entries()) {
      Path target = folder.resolve(entry);
      if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
        copyIfReadable(copy.original().resolve(entry), target);
      }
    }
  }

  private void copyIfReadable(Path original, Path target) {
    try {
      FileTrees.copyEntry(original, target);
      copied.put(target, stampOf(target));
    } catch (IOException e) {
      // The compiler could not have read it either.
    }
  }

  private static Stamp stampOf(Path file) throws IOException {
    return Stamp.of(
        Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS));
  }

  /** Makes a folder, and refuses one that lies outside, also by way of a link. */
  public Path makeFolder(String relative) throws IOException {
    Path wanted = folder.resolve(relative).normalize();
    Path existing = wanted;
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!existing.toRealPath().startsWith(top)) {
      throw new AccessDeniedException(relative);
    }
    return Files.createDirectories(wanted);
  }

  /** Puts a file in place for the next run, instead of any that has its name. */
  public Path write(String relative, byte[] content) throws IOException {
    Path name = Path.of(relative);
    Path parent = makeFolder(name.getParent() == null ? "" : name.getParent().toString());
    Path file = parent.resolve(String.valueOf(name.getFileName()));
    Files.deleteIfExists(file);
    given.put(file, stampOf(Files.write(file, content)));
    return file;
  }

  private Map<Path, Long> sizesOfWritten() {
    Map<Path, Long> written = new TreeMap<>();
    FileTrees.list(top, MOST_ENTRIES)
        .forEach(
            (path, file) -> {
              Stamp ours = given.getOrDefault(path, copied.get(path));
              if (file.isRegularFile() && !Stamp.of(file).equals(ours)) {
                written.put(path, file.size());
              }
            });
    return written;
  }

  /** From now on, only what the next program writes counts as written. */
  public void forgetWritten() throws IOException {
    for (Path file : sizesOfWritten().keySet()) {
      given.put(file, stampOf(file));
    }
  }

  long bytesWritten() {
    return sizesOfWritten().values().stream().mapToLong(size -> size).sum();
  }

  /** The files that runs have made or changed, by their paths from the working folder. */
  public Map<String, byte[]> written(int mostBytes) {
    Map<String, byte[]> contents = new TreeMap<>();
    int bytesLeft = mostBytes;
    for (Path file : sizesOfWritten().keySet().stream().limit(MOST_FILES_READ).toList()) {
      try {
        byte[] content = Workplace.readAtMost(file, bytesLeft);
        bytesLeft -= content.length;
        contents.put(folder.relativize(file).toString().replace(File.separatorChar, '/'), content);
      } catch (IOException e) {
        // A file that its writer has locked counts as not written.
      }
    }
    return contents;
  }
}
