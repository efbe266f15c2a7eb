package pl0.base.settings;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import pl0.base.files.TextFile;
import pl0.base.files.UnreadableFile;
import pl0.base.messages.UserError;

/**
 * Finds and reads the nearest {@code pl0.json}. A file is parsed again only when it has changed.
 */
public final class ProjectFiles {
  public static final String NAME = "pl0.json";

  private record Cached(String text, SettingsLayer layer) {}

  private final Map<Path, Cached> cache = new ConcurrentHashMap<>();

  private final Vocabulary vocabulary;

  public ProjectFiles(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** The project settings for the files of a folder. */
  public SettingsLayer in(@Nullable Path folder) {
    Path file = nearest(folder);
    if (file == null) {
      return SettingsLayer.NONE;
    }
    String text = TextFile.read(file).text();
    Cached cached = cache.get(file);
    if (cached == null || !cached.text.equals(text)) {
      try {
        cached = new Cached(text, JsonSettings.parse(text, file, vocabulary));
      } catch (UserError e) {
        throw new UnreadableFile(file, e.reason());
      }
      cache.put(file, cached);
    }
    return cached.layer;
  }

  public SettingsLayer of(Path sourceFile) {
    return in(sourceFile.toAbsolutePath().normalize().getParent());
  }

  /**
   * For choosing files. A wrong project file chooses none, and is reported when a program is read.
   */
  public SettingsLayer ofOrNone(Path sourceFile) {
    try {
      return of(sourceFile);
    } catch (UnreadableFile e) {
      return SettingsLayer.NONE;
    }
  }

  private static @Nullable Path nearest(@Nullable Path folder) {
    for (Path at = folder; at != null; at = at.getParent()) {
      if (at.resolve(NAME).toFile().isFile()) {
        return at.resolve(NAME);
      }
    }
    return null;
  }
}
