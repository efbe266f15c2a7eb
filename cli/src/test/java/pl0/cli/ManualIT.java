package pl0.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.base.diagnostics.ProblemKind;
import pl0.cli.languages.Languages;

/** Holds the pages that show the product's own words to the product. */
class ManualIT {
  private static final Path DOCS = Pl0.ROOT.resolve("docs");

  @ParameterizedTest
  @CsvSource({"en, tutorial.md", "de, de/tutorial.md", "zh, zh/tutorial.md"})
  void eachCommandOfTheTutorialPrintsWhatItShows(String language, String file, @TempDir Path folder)
      throws IOException {
    String page = Files.readString(DOCS.resolve(file));
    Files.writeString(
        folder.resolve("countdown.pl0"), find("```pl0\n(.*?)```", page).get(0).group(1));
    List<MatchResult> examples = find("```console\n\\$ pl0 (.*?)\n(.*?)(\\.\\.\\.\n)?```", page);
    assertThat(examples).isNotEmpty().hasSameSizeAs(find("```console", page));
    for (MatchResult example : examples) {
      ProcessBuilder command = Pl0.command(folder, example.group(1).split(" ", -1));
      command.environment().put("PL0_LANG", language);
      String printed = Pl0.finish(command.redirectErrorStream(true), "").out();
      boolean isCutShort = example.group(3) != null;
      if (isCutShort) {
        assertThat(printed).as(example.group(1)).startsWith(example.group(2));
      } else {
        assertThat(printed).as(example.group(1)).isEqualTo(example.group(2));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"de", "zh"})
  void aTranslatedFirstScreenHasTheCommandsOfTheEnglishOne(String language) throws IOException {
    assertThat(commandsIn(DOCS.resolve(language + "/README.md")))
        .isNotEmpty()
        .isEqualTo(commandsIn(Pl0.ROOT.resolve("README.md")));
  }

  private static List<String> commandsIn(Path page) throws IOException {
    return find("```\\w+\n(.*?)```", Files.readString(page)).stream()
        .flatMap(block -> block.group(1).lines())
        .map(line -> line.replaceFirst(" *#.*", ""))
        .toList();
  }

  @Test
  void theIndexOfCodesIsTheOneThatTheBundlesGive() throws IOException {
    StringBuilder page =
        new StringBuilder(
            """
        # Error codes

        <!-- Generated from the message bundles. See contributing.md. -->

        `pl0 explain CODE` prints the same explanations. Numbered codes are errors. Named ones are
        [lints](checking.md), which never keep a program from running.

        | Code | Problem | Explanation |
        |---|---|---|
        """);
    for (ProblemKind problem : Languages.loader().problemsByCode()) {
      String explanation = problem.explanation().toString().replace("|", "\\|");
      page.append("| `%s` | %s | %s |\n".formatted(problem.code(), problem.title(), explanation));
    }
    Path fresh = Files.writeString(Path.of("target", "error-codes.md"), page);
    assertThat(DOCS.resolve("error-codes.md"))
        .as("copy cli/target/error-codes.md to docs")
        .hasSameTextualContentAs(fresh, UTF_8);
  }

  private static List<MatchResult> find(String pattern, String page) {
    return Pattern.compile(pattern, Pattern.DOTALL).matcher(page).results().toList();
  }
}
