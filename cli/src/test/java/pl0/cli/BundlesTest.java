package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pl0.base.files.TextFile;
import pl0.base.messages.Message;
import pl0.cli.languages.Languages;

/** A misspelt key would otherwise fail only when its message is shown. */
class BundlesTest {
  private static final List<String> BUNDLES =
      List.of("base", "vm", "cl0", "pl0", "void", "lsp", "dap", "cli", "test");
  private static final Pattern DOTTED_STRING = Pattern.compile("\"([a-z][a-z0-9]*\\.[\\w.-]+)\"");

  /** Protocol fields, commands, system properties and file names, which look like keys. */
  private static final Pattern NO_KEY =
      Pattern.compile(
          "(workspace|capabilities|java|sun|training)\\..*|machines\\.json|tools\\.jar|(program|generated)\\.(pl0|code)|pl0\\.(run|debug|applyFix|terminals|mergeStreams|json)");

  @Test
  void everyKeyInTheSourceIsInABundle() throws IOException {
    List<String> keys =
        BUNDLES.stream().flatMap(name -> Message.bundle(name).keySet().stream()).toList();
    List<String> used = new ArrayList<>();
    for (String module :
        List.of("base", "vm", "compiler", "void", "lsp-server", "dap-adapter", "cli")) {
      try (Stream<Path> files = Files.walk(Pl0.ROOT.resolve(module + "/src/main/java"))) {
        files
            .filter(Files::isRegularFile)
            .flatMap(file -> DOTTED_STRING.matcher(TextFile.read(file).text()).results())
            .map(match -> match.group(1))
            .filter(NO_KEY.asMatchPredicate().negate())
            .forEach(used::add);
      }
    }
    // The code may add an ending, as for `cli.errors.one`.
    assertThat(used)
        .isNotEmpty()
        .allMatch(start -> keys.stream().anyMatch(key -> key.startsWith(start)));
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
