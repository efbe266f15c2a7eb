package pl0.compiler.settings;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import pl0.compiler.text.TextFile;
import pl0.compiler.text.UnreadableFile;

/**
 * Finds and reads the nearest {@code pl0.json}. A file is parsed again only when it has changed.
 */
public final class ProjectFiles {
  public static final String NAME = "pl0.json";

  private record Cached(String text, Layer layer) {}

  private final Map<Path, Cached> cache = new ConcurrentHashMap<>();

  /** The project settings for the files of a folder. */
  public Layer in(@Nullable Path folder) throws UnreadableFile {
    Path file = nearest(folder);
    if (file == null) {
      return Layer.NONE;
    }
    String text = TextFile.read(file).text();
    Cached cached = cache.get(file);
    if (cached == null || !cached.text.equals(text)) {
      try {
        cached = new Cached(text, JsonSettings.parse(text, file.toString(), file.getParent()));
      } catch (InvalidSetting e) {
        throw new UnreadableFile(file.toString(), e.description());
      }
      cache.put(file, cached);
    }
    return cached.layer;
  }

  public Layer of(Path sourceFile) throws UnreadableFile {
    return in(sourceFile.toAbsolutePath().normalize().getParent());
  }

  /**
   * For choosing files. A wrong project file chooses none, and is reported when a program is read.
   */
  public Layer ofOrNone(Path sourceFile) {
    try {
      return of(sourceFile);
    } catch (UnreadableFile e) {
      return Layer.NONE;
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
