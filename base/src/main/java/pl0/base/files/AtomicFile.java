package pl0.base.files;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Random;

/** Writes a file whole or not at all, and changes nothing about it but its content. */
public final class AtomicFile {
  private AtomicFile() {}

  public static void write(Path path, byte[] content) {
    try {
      if (!Files.exists(path)) {
        replace(path, content);
      } else if (!Files.isRegularFile(path)) {
        // A device or a pipe cannot be replaced.
        Files.write(path, content);
      } else if (!Files.isWritable(path)) {
        throw new AccessDeniedException(path.toString());
      } else if (!replace(path.toRealPath(), content)) {
        overwrite(path, content);
      }
    } catch (IOException e) {
      throw new UnreadableFile(path, "base.file.cannot-write", UnreadableFile.describe(e));
    }
  }

  /** Puts a new file in the old one's place. Returns false if that would not be the same file. */
  private static boolean replace(Path target, byte[] content) throws IOException {
    boolean exists = Files.exists(target);
    Path draft =
        target.resolveSibling(".pl0-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    try {
      if (exists && !copyWithIdentity(target, draft)) {
        return false;
      }
      Files.write(
          draft,
          content,
          exists ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.CREATE_NEW);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      return true;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Replacing a file would break its hard links, and could change its owner. */
  private static boolean copyWithIdentity(Path original, Path copy) throws IOException {
    if (!original.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      return false;
    }
    try {
      Files.copy(original, copy, StandardCopyOption.COPY_ATTRIBUTES);
    } catch (AccessDeniedException e) {
      return false;
    }
    String identity = "unix:uid,gid,mode,nlink";
    return Files.readAttributes(original, identity).equals(Files.readAttributes(copy, identity));
  }

  /** The file grows first, so that a full disk fails before any of the old text is gone. */
  private static void overwrite(Path path, byte[] content) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rwd")) {
      int kept = (int) Math.min(file.length(), content.length);
      long oldLength = file.length();
      try {
        file.seek(kept);
        file.write(content, kept, content.length - kept);
      } catch (IOException e) {
        file.setLength(oldLength);
        throw e;
      }
      file.seek(0);
      file.write(content, 0, kept);
      file.setLength(content.length);
    }
  }

  public static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }
}
