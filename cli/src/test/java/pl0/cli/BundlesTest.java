package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pl0.base.diagnostics.ProblemKind;
import pl0.base.messages.Message;
import pl0.base.messages.UserLanguage;
import pl0.cli.languages.Languages;

/** A misspelt key would otherwise fail only when its message is shown. */
class BundlesTest {
  private static final List<String> BUNDLES =
      List.of("base", "vm", "cl0", "pl0", "void", "lsp", "dap", "cli", "test");
  private static final List<String> SOURCES =
      Stream.of("base", "vm", "compiler", "void", "tester", "lsp-server", "dap-adapter", "cli")
          .flatMap(module -> Translations.textsIn(module + "/src/main", ".java").stream())
          .toList();
  private static final Set<String> DOTTED_STRINGS =
      Set.copyOf(Translations.find("\"([a-z][a-z0-9]*\\.[\\w.-]*)\"", SOURCES));

  /** Protocol fields, commands, system properties and file names, which look like keys. */
  private static final Pattern NO_KEY =
      Pattern.compile(
          "(workspace|capabilities|java|sun|user|training)\\..*|(machines|habits)\\.json|os\\.name|t\\.log|a\\.out|input\\.txt|tools\\.jar|(program|generated)\\.(pl0|code)|pl0\\.(run|debug|applyFix|terminals|mergeStreams|json)|[a-z]+\\.");

  private static final List<String> KEYS =
      BUNDLES.stream()
          .flatMap(name -> entries(name, UserLanguage.ENGLISH).keySet().stream())
          .toList();

  private static Map<String, String> entries(String name, UserLanguage language) {
    ResourceBundle bundle = Message.bundle(name, language);
    return bundle.keySet().stream().collect(Collectors.toMap(key -> key, bundle::getString));
  }

  @Test
  void everyKeyInTheSourceIsInABundle() {
    // The code may add an ending, as for `cli.errors.one`.
    assertThat(DOTTED_STRINGS)
        .isNotEmpty()
        .filteredOn(NO_KEY.asMatchPredicate().negate())
        .filteredOn(start -> KEYS.stream().noneMatch(key -> key.startsWith(start)))
        .isEmpty();
  }

  @Test
  void aKeyWithTwoFormsIsAlwaysCounted() {
    assertThat(
            Translations.find(
                "Message\\.(?:of|text)\\(\\s*(?:[^\"();]|\\(\\))*(?:\"[^\"]*\"\\s*:\\s*)?\"([\\w.-]+)\"\\s*[,)]",
                SOURCES))
        .isNotEmpty()
        .noneMatch(key -> !KEYS.contains(key) && KEYS.contains(key + ".one"));
  }

  /**
   * The code names a key whole, or its start, and then adds strings, constants or ids that it has.
   */
  @Test
  void everyKeyIsUsed() {
    Set<String> words = new HashSet<>(List.of("one", "many"));
    words.addAll(Translations.find("\"\\.?([\\w-]+)[\"(]", SOURCES));
    words.addAll(Translations.find("\"([\\w-]+)\"", Translations.textsIn("vm/src/main", ".json")));
    for (String constant : Translations.find("\\b([A-Z][A-Z\\d_]*)\\b", SOURCES)) {
      words.addAll(List.of(constant, constant.toLowerCase(Locale.ROOT).replace('_', '-')));
    }
    Set<String> whole = new HashSet<>(DOTTED_STRINGS);
    for (ProblemKind problem : Languages.loader().problemsByCode()) {
      whole.addAll(List.of(problem.title().key(), problem.explanation().key()));
    }
    Predicate<String> isUsed =
        key ->
            whole.contains(key)
                || (key.matches("\\w+\\.[A-Z_]+")
                    && words.contains(key.substring(key.indexOf('.') + 1)))
                || DOTTED_STRINGS.stream()
                    .filter(key::startsWith)
                    .map(start -> key.substring(start.length()).replaceFirst("^\\.", ""))
                    .anyMatch(rest -> words.containsAll(List.of(rest.split("\\.", -1))));
    assertThat(KEYS).filteredOn(isUsed.negate()).isEmpty();
    assertThat("pl0.help.no-such-advice").matches(isUsed.negate());
  }

  @ParameterizedTest
  @EnumSource(UserLanguage.class)
  void everyTextOfTheHelpIsShown(UserLanguage language) {
    String overview = Pl0.inProcess("", "--lang", language.id(), "--help").out();
    StringBuilder shown = new StringBuilder(overview);
    for (String command : Translations.find("(?m)^  ([a-z-]+) ", List.of(overview))) {
      shown.append(Pl0.inProcess("", command, "--help", "--lang=" + language.id()).out());
    }
    String all = shown.toString().replaceAll("\\s", "");
    assertThat(entries("help", language).values())
        .filteredOn(
            text ->
                !Arrays.stream(text.replaceAll("\\s|%n", "").split("\\$\\{.*}", -1))
                    .allMatch(all::contains))
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = "ENGLISH", mode = EnumSource.Mode.EXCLUDE)
  void aTranslationHasTheKeysAndPlaceholdersOfTheEnglish(UserLanguage language) {
    for (String name : Stream.concat(BUNDLES.stream(), Stream.of("help")).toList()) {
      Translations.assertMatches(
          entries(name, UserLanguage.ENGLISH), entries(name, language), name);
    }
  }

  @Test
  void everyProblemHasATitleAndAnExplanation() {
    assertThat(Languages.loader().problemsByCode())
        .isNotEmpty()
        .allSatisfy(
            problem -> {
              assertThat(problem.title().toString()).isNotBlank();
              assertThat(problem.explanation().toString()).isNotBlank();
            });
  }
}
