package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** VS Code would silently show English, or a bare key, for what these miss. */
class ExtensionTranslationsTest {
  private static final Path EXTENSION = Pl0.ROOT.resolve("vscode-extension");

  private static Map<String, String> read(String file) throws IOException {
    return JsonParser.parseString(Files.readString(EXTENSION.resolve(file)))
        .getAsJsonObject()
        .entrySet()
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().getAsString()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"de", "zh-cn"})
  void theManifestAndTheWalkthroughAreTranslated(String locale) throws IOException {
    List<String> manifest = List.of(Files.readString(EXTENSION.resolve("package.json")));
    Map<String, String> english = read("package.nls.json");
    assertThat(english.keySet()).isEqualTo(Set.copyOf(Translations.find("\"%(.*)%\"", manifest)));
    Translations.assertMatches(english, read("package.nls." + locale + ".json"), locale);
    assertThat(Translations.find("\"(media/\\w+)\\.md\"", manifest))
        .isNotEmpty()
        .allSatisfy(
            page -> assertThat(EXTENSION.resolve(page + ".nls." + locale + ".md")).exists());
  }

  @ParameterizedTest
  @ValueSource(strings = {"de", "zh-cn"})
  void theMessagesOfTheCodeAreTranslated(String locale) throws IOException {
    Map<String, String> english = new HashMap<>();
    for (String quoted :
        Translations.find(
            "l10n\\.t\\(\\s*('[^']*'|\"[^\"]*\")",
            Translations.textsIn("vscode-extension/src", ".ts"))) {
      String text = quoted.substring(1, quoted.length() - 1);
      english.put(text, text);
    }
    Translations.assertMatches(english, read("l10n/bundle.l10n." + locale + ".json"), locale);
  }
}
