package pl0.base.settings;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;

/** Some files of a project, given by patterns like those of {@code .gitignore}. */
public record FilePatterns(@Nullable Path folder, List<PathMatcher> matchers) {
  public static final FilePatterns NONE = new FilePatterns(null, List.of());

  /** A pattern with no slash inside matches at any depth; any other starts from the folder. */
  static FilePatterns of(@Nullable Path folder, List<String> patterns) {
    List<PathMatcher> matchers = new ArrayList<>();
    for (String pattern : patterns) {
      String glob = pattern.replaceFirst("/$", "");
      glob = glob.contains("/") ? glob.replaceFirst("^\\.?/", "") : "**/" + glob;
      try {
        matchers.add(FileSystems.getDefault().getPathMatcher("glob:" + glob));
        matchers.add(FileSystems.getDefault().getPathMatcher("glob:" + glob.replace("**/", "")));
      } catch (IllegalArgumentException e) {
        throw new UserError("base.setting.bad-pattern", UserText.quote(pattern));
      }
    }
    return new FilePatterns(folder, matchers);
  }

  public boolean isEmpty() {
    return matchers.isEmpty();
  }

  /** Whether a pattern matches the file, or a folder above it. */
  public boolean cover(Path file) {
    if (folder == null || matchers.isEmpty()) {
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
