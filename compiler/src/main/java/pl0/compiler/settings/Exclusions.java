package pl0.compiler.settings;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.compiler.diagnostics.Messages;

/**
 * The files that a project leaves out of its checks, as patterns like those of {@code .gitignore}.
 */
public final class Exclusions {
  public static final Exclusions NONE = new Exclusions(null, List.of());

  private final @Nullable Path folder;
  private final List<PathMatcher> matchers;

  private Exclusions(@Nullable Path folder, List<PathMatcher> matchers) {
    this.folder = folder;
    this.matchers = matchers;
  }

  /** A pattern with no slash inside matches at any depth; any other starts from the folder. */
  static Exclusions of(@Nullable Path folder, List<String> patterns) throws InvalidSetting {
    List<PathMatcher> matchers = new ArrayList<>();
    for (String pattern : patterns) {
      String glob = pattern.replaceFirst("/$", "");
      glob = glob.contains("/") ? glob.replaceFirst("^\\.?/", "") : "**/" + glob;
      try {
        matchers.add(FileSystems.getDefault().getPathMatcher("glob:" + glob));
        matchers.add(FileSystems.getDefault().getPathMatcher("glob:" + glob.replace("**/", "")));
      } catch (IllegalArgumentException e) {
        throw new InvalidSetting(Messages.get("setting.bad-pattern", Messages.quote(pattern)));
      }
    }
    return new Exclusions(folder, matchers);
  }

  /** Whether a pattern matches the file, or a folder above it. */
  public boolean cover(Path file) {
    if (folder == null) {
      return false;
    }
    for (Path part = folder.relativize(file.toAbsolutePath().normalize());
        part != null;
        part = part.getParent()) {
      for (PathMatcher matcher : matchers) {
        if (matcher.matches(part)) {
          return true;
        }
      }
    }
    return false;
  }
}
