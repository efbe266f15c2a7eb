package pl0.cli;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import pl0.compiler.diagnostics.Messages;
import pl0.compiler.settings.FolderContents;
import pl0.compiler.syntax.Resemblance;
import pl0.compiler.text.UnreadableFile;

/** Expands the paths of a command line into files, in a stable order and each once. */
final class SourceFinder {
  /** A note is not worth reading more files than this. */
  private static final int MOST_FILES_SNIFFED = 20_000;

  private final Sources sources;
  private final boolean rewrites;

  /** By what identifies them: two workers must never rewrite one file under two names. */
  private final Map<Object, String> files = new LinkedHashMap<>();

  private final Set<String> linkedFromOutside = new HashSet<>();
  private final Set<Path> undecided = new LinkedHashSet<>();
  private final List<String> failures = new ArrayList<>();

  private SourceFinder(Sources sources, boolean rewrites) {
    this.sources = sources;
    this.rewrites = rewrites;
  }

  /** With {@code forcesExclude}, the project's {@code exclude} holds for named files too. */
  static SourceFinder find(
      List<String> paths, Sources sources, boolean forcesExclude, boolean rewrites) {
    SourceFinder finder = new SourceFinder(sources, rewrites);
    for (String name : paths) {
      try {
        Path path = Sources.path(name);
        if (!name.equals(Sources.STANDARD_INPUT) && Files.isDirectory(path)) {
          finder.addFolder(path);
        } else if (!forcesExclude || !sources.isExcluded(name)) {
          finder.add(path, name, false);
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

  /** Whether a file lies outside the folder in which a link to it was found. */
  boolean isOutside(String file) {
    return linkedFromOutside.contains(file);
  }

  static String outsideNote(String file) {
    return file
        + ": left as it is, because it is a link to outside the folder; name it to change it";
  }

  /** Says so if files that look like programs were passed over. */
  void reportPassedOver(Streams streams) {
    List<Path> passedOver =
        undecided.stream()
            .limit(MOST_FILES_SNIFFED)
            .filter(file -> !files.containsKey(identity(file)) && Resemblance.looksLikePl0(file))
            .toList();
    if (!passedOver.isEmpty()) {
      String name = String.valueOf(passedOver.get(0).getFileName());
      String pattern = name.contains(".") ? "*" + name.substring(name.lastIndexOf('.')) : name;
      streams.complain(
          Messages.get(
              passedOver.size() == 1 ? "one.passed-over" : "many.passed-over",
              passedOver.size(),
              passedOver.get(0).normalize(),
              new JsonPrimitive(pattern)));
    }
  }

  private void add(Path path, String name, boolean isOutside) {
    Object identity = name.equals(Sources.STANDARD_INPUT) ? name : identity(path);
    String earlier = files.get(identity);
    if (earlier == null || (!isOutside && linkedFromOutside.remove(earlier))) {
      files.put(identity, name);
      if (isOutside) {
        linkedFromOutside.add(name);
      }
    }
  }

  private Object identity(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    try {
      return rewrites
          ? Objects.requireNonNullElse(
              Files.readAttributes(path, BasicFileAttributes.class).fileKey(), absolute)
          : absolute;
    } catch (IOException e) {
      return absolute;
    }
  }

  private void addFolder(Path folder) throws UnreadableFile {
    FolderContents contents =
        FolderContents.of(
            folder,
            sources.projects(),
            (path, cause) -> failures.add(path + ": " + UnreadableFile.describe(cause)));
    undecided.addAll(contents.undecided());
    if (contents.programs().isEmpty() && contents.excluded().isEmpty()) {
      // A wrong pl0.json may be why, and is then the better message.
      sources.projects().in(folder.toAbsolutePath().normalize());
      throw new UnreadableFile(folder.toString(), "this folder holds no .pl0 file");
    }
    for (Path path : contents.programs()) {
      add(path, path.normalize().toString(), rewrites && leadsOutOf(folder, path));
    }
  }

  private static boolean leadsOutOf(Path folder, Path file) {
    try {
      return !file.toRealPath().startsWith(folder.toRealPath());
    } catch (IOException e) {
      // Reading it will say what is wrong.
      return false;
    }
  }
}
