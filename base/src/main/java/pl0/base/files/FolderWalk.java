package pl0.base.files;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.function.BiConsumer;
import pl0.base.text.NaturalOrder;

/** Lists the files of a folder. */
public final class FolderWalk {
  private FolderWalk() {}

  /** The files at any depth, sorted. Hidden files and folders are left out. */
  public static List<Path> under(Path folder, BiConsumer<Path, IOException> onFailure) {
    List<Path> found = new ArrayList<>();
    try {
      Files.walkFileTree(
          folder,
          EnumSet.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<Path>() {
            @Override
            public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
              return !path.equals(folder) && isHidden(path)
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path path, BasicFileAttributes attributes) {
              if (!attributes.isOther() && !isHidden(path)) {
                found.add(path);
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path path, IOException cause) {
              if (!(cause instanceof FileSystemLoopException)) {
                onFailure.accept(path, cause);
              }
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      onFailure.accept(folder, e);
    }
    found.sort(Comparator.comparing(Path::toString, NaturalOrder::compare));
    return found;
  }

  /** This also covers the {@code ._x.pl0} files that macOS puts into archives. */
  private static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }
}
