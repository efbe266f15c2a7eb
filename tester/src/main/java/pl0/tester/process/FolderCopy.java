package pl0.tester.process;

import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The part of a student's folder that is copied for each run. A compiler may need a table that lies
 * beside it, or write beside its own script, and neither may touch the student's files.
 *
 * @param entries the files and folders to copy, relative to {@code original}, parents first
 * @param isWhole whether all was small enough to be copied
 */
public record FolderCopy(Path original, Set<Path> entries, boolean isWhole) {
  private static final int MOST_ENTRIES = 1500;
  private static final long MOST_BYTES = 64 << 20;

  public static FolderCopy nothingOf(Path original) {
    return new FolderCopy(original, Set.of(), false);
  }

  /**
   * Each thing in the folder is taken whole or not at all, the smallest first. That leaves out the
   * likes of {@code node_modules}. Hidden things, such as {@code .git}, are always left out.
   */
  public static FolderCopy of(Path original) {
    List<Map<Path, BasicFileAttributes>> trees = new ArrayList<>();
    for (Path entry : FileTrees.entriesOf(original)) {
      if (!String.valueOf(entry.getFileName()).startsWith(".")) {
        trees.add(FileTrees.list(entry, MOST_ENTRIES + 1));
      }
    }
    trees.sort(Comparator.comparingLong(FolderCopy::bytesIn));
    Set<Path> entries = new TreeSet<>();
    long bytes = 0;
    boolean isWhole = true;
    for (Map<Path, BasicFileAttributes> tree : trees) {
      if (entries.size() + tree.size() > MOST_ENTRIES || bytes + bytesIn(tree) > MOST_BYTES) {
        isWhole = false;
        continue;
      }
      bytes += bytesIn(tree);
      tree.forEach(
          (path, attributes) -> {
            if (!attributes.isOther()) {
              entries.add(original.relativize(path));
            }
          });
    }
    return new FolderCopy(original, entries, isWhole);
  }

  private static long bytesIn(Map<Path, BasicFileAttributes> tree) {
    return tree.values().stream().mapToLong(BasicFileAttributes::size).sum();
  }

  /** Where a path of the student's leads when their folder has been copied to {@code copy}. */
  Path relocate(Path path, Path copy) {
    Path normal = path.normalize();
    if (!normal.startsWith(original)) {
      return path;
    }
    Path relative = original.relativize(normal);
    boolean isCopied = normal.equals(original) ? isWhole : entries.contains(relative);
    return isCopied ? copy.resolve(relative) : path;
  }
}
