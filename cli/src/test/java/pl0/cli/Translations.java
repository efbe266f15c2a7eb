package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl0.base.files.TextFile;

/** What the tests of the bundles and of the extension's translations share. */
final class Translations {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\{\\d}|\\$\\{[A-Z-]+}|\\(command:[^)]*\\)");
  private static final Pattern CODE =
      Pattern.compile("`[^`]*`|--?[a-z][\\w-]*|\\S*[a-z][._=/(][a-z\\d]\\S*");

  /** Common in English, and no words of German. */
  private static final Pattern ENGLISH_WORD =
      Pattern.compile(
          "(?<![\\p{L}-])(the|is|are|this|that|these|of|to|with|has|have|cannot|expected|found|must|never|only|here|it|be|for|and|or|not|no|from|which)(?![\\p{L}-])");

  private Translations() {}

  static void assertMatches(Map<String, String> english, Map<String, String> other, String name) {
    assertThat(other.keySet()).as(name).containsExactlyInAnyOrderElementsOf(english.keySet());
    english.forEach(
        (key, text) ->
            assertThat(placeholders(other.get(key)))
                .as("%s in %s", key, name)
                .isEqualTo(placeholders(text)));
    assertThat(other.values()).as(name).filteredOn(Translations::isEnglish).isEmpty();
  }

  /** A keyword alone, such as that of a for loop, is no sentence. */
  static boolean isEnglish(String text) {
    return ENGLISH_WORD.matcher(CODE.matcher(text).replaceAll("")).results().count() > 1;
  }

  private static Set<String> placeholders(String text) {
    return PLACEHOLDER.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
  }

  /** The texts of the files with an ending below a folder of the project. */
  static List<String> textsIn(String folder, String ending) {
    try (Stream<Path> files = Files.walk(Pl0.ROOT.resolve(folder))) {
      return files
          .filter(file -> file.toString().endsWith(ending))
          .map(file -> TextFile.read(file).text())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> find(String pattern, List<String> texts) {
    Pattern compiled = Pattern.compile(pattern);
    return texts.stream()
        .flatMap(text -> compiled.matcher(text).results())
        .map(match -> match.group(1))
        .toList();
  }
}
