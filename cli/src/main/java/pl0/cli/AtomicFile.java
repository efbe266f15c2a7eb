package pl0.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Random;
import pl0.compiler.text.UnreadableFile;

/** Writes a file whole or not at all. */
final class AtomicFile {
  private AtomicFile() {}

  /** An existing file keeps its permissions, and a symbolic link stays one. */
  static void write(Path path, byte[] content) throws UnreadableFile {
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        // A device or a pipe cannot be replaced.
        Files.write(path, content);
      } else {
        replace(Files.exists(path) ? path.toRealPath() : path, content);
      }
    } catch (IOException e) {
      throw new UnreadableFile(path.toString(), "cannot be written: " + UnreadableFile.describe(e));
    }
  }

  private static void replace(Path target, byte[] content) throws IOException {
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    Path draft =
        target.resolveSibling(".pl0-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    try {
      Files.write(draft, content, StandardOpenOption.CREATE_NEW);
      if (Files.exists(target)
          && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }
}
