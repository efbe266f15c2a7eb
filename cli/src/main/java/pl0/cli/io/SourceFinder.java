package pl0.cli.io;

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
import pl0.base.files.UnreadableFile;
import pl0.base.loading.FolderContents;
import pl0.base.messages.Message;

/** Expands the paths of a command line into files, in a stable order and each once. */
public final class SourceFinder {
  /** The most files that are opened just to see whether they look like programs. */
  private static final int MOST_FILES_SNIFFED = 20_000;

  private final InputFiles sources;
  private final boolean rewrites;

  /** Keyed by the file's identity, so that a file with two names is rewritten only once. */
  private final Map<Object, String> files = new LinkedHashMap<>();

  private final Set<String> linkedFromOutside = new HashSet<>();
  private final Set<Path> undecided = new LinkedHashSet<>();
  private final List<Message> failures = new ArrayList<>();

  private SourceFinder(InputFiles sources, boolean rewrites) {
    this.sources = sources;
    this.rewrites = rewrites;
  }

  /** With {@code forcesExclude}, the project's {@code exclude} holds for named files too. */
  public static SourceFinder find(
      List<String> paths, InputFiles sources, boolean forcesExclude, boolean rewrites) {
    SourceFinder finder = new SourceFinder(sources, rewrites);
    for (String name : paths) {
      try {
        Path path = InputFiles.path(name);
        if (!name.equals(InputFiles.STANDARD_INPUT) && Files.isDirectory(path)) {
          finder.addFolder(path);
        } else if (!forcesExclude || !sources.isExcluded(name)) {
          finder.add(path, name, false);
        }
      } catch (UnreadableFile e) {
        finder.failures.add(e.reason());
      }
    }
    return finder;
  }

  public List<String> files() {
    return List.copyOf(files.values());
  }

  public List<Message> failures() {
    return failures;
  }

  /** Whether a file lies outside the folder in which a link to it was found. */
  public boolean isOutside(String file) {
    return linkedFromOutside.contains(file);
  }

  public static Message outsideNote(String file) {
    return Message.of("cli.link-to-outside", file);
  }

  /** Says so if files that look like programs were passed over. */
  public void reportPassedOver(Streams streams) {
    List<Path> passedOver =
        undecided.stream()
            .limit(MOST_FILES_SNIFFED)
            .filter(
                file ->
                    !files.containsKey(identity(file)) && sources.loader().looksLikeSource(file))
            .toList();
    if (!passedOver.isEmpty()) {
      String name = String.valueOf(passedOver.get(0).getFileName());
      String pattern = name.contains(".") ? "*" + name.substring(name.lastIndexOf('.')) : name;
      streams.complain(
          Message.counted(
              "cli.passed-over",
              passedOver.size(),
              passedOver.get(0).normalize(),
              new JsonPrimitive(pattern)));
    }
  }

  private void add(Path path, String name, boolean isOutside) {
    Object identity = name.equals(InputFiles.STANDARD_INPUT) ? name : identity(path);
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

  private void addFolder(Path folder) {
    FolderContents contents =
        FolderContents.of(
            folder,
            sources.loader(),
            (path, cause) -> failures.add(new UnreadableFile(path, cause).reason()));
    undecided.addAll(contents.undecided());
    if (contents.programs().isEmpty() && contents.excluded().isEmpty()) {
      // A broken pl0.json may be the reason. If so, this throws its error.
      sources.loader().projects().in(folder.toAbsolutePath().normalize());
      throw new UnreadableFile(folder, "cli.empty-folder");
    }
    for (Path path : contents.programs()) {
      add(path, path.normalize().toString(), rewrites && leadsOutOf(folder, path));
    }
  }

  private static boolean leadsOutOf(Path folder, Path file) {
    try {
      return !file.toRealPath().startsWith(folder.toRealPath());
    } catch (IOException e) {
      // The error is reported later, when the file is read.
      return false;
    }
  }
}
