package pl0.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pl0.compiler.text.SourceFiles;
import pl0.compiler.text.UnreadableFile;

/** Expands the paths of a command line into files, in a stable order and each once. */
final class SourceFinder {
  private final Map<Path, String> files = new LinkedHashMap<>();
  private final List<String> failures = new ArrayList<>();

  private SourceFinder() {}

  static SourceFinder find(List<String> paths, Sources sources) {
    SourceFinder finder = new SourceFinder();
    for (String name : paths) {
      try {
        Path path = Sources.path(name);
        if (!name.equals(Sources.STANDARD_INPUT) && Files.isDirectory(path)) {
          finder.addFolder(path, sources);
        } else {
          finder.add(path, name);
        }
      } catch (UnreadableFile e) {
        finder.failures.add(String.valueOf(e.getMessage()));
      }
    }
    return finder;
  }

  List<String> files() {
    return List.copyOf(files.values());
  }

  List<String> failures() {
    return failures;
  }

  private void add(Path path, String name) {
    files.putIfAbsent(path.toAbsolutePath().normalize(), name);
  }

  private void addFolder(Path folder, Sources sources) throws UnreadableFile {
    List<Path> found =
        SourceFiles.under(
            folder, (path, cause) -> failures.add(path + ": " + UnreadableFile.describe(cause)));
    if (found.isEmpty()) {
      throw new UnreadableFile(folder.toString(), "this folder holds no .pl0 file");
    }
    found.stream()
        .filter(path -> !sources.isExcluded(path))
        .forEach(path -> add(path, path.normalize().toString()));
  }
}
