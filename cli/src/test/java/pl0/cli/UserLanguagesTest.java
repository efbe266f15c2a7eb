package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.base.messages.UserLanguage;
import pl0.base.testing.Wire;
import pl0.cli.io.SourceExcerpt;
import pl0.compiler.testing.Fixture;

/** Another language changes the words, and nothing else. */
class UserLanguagesTest {
  private static final List<String> OTHERS = List.of("de", "zh");

  private record Sample(String program, List<String> options) {
    Pl0.Result under(String language, String... command) {
      List<String> arguments = new ArrayList<>(List.of(command));
      arguments.addAll(options);
      arguments.addAll(List.of("--lang", language, "-"));
      return Pl0.inProcess(program, arguments.toArray());
    }
  }

  private static Stream<Sample> brokenPrograms() {
    Stream<Sample> pl0 =
        Fixture.all().stream()
            .filter(
                fixture ->
                    fixture.marked().contains("«") || fixture.sections().containsKey("fault"))
            .map(
                fixture ->
                    new Sample(fixture.source(), List.of("--dialect", fixture.dialect().id())));
    Stream<Sample> voids =
        Translations.find(
                "(?ms)^=== [^\n]*\n(.*?)^--- *\\S",
                Translations.textsIn("void/src/test/resources", "mistakes.txt"))
            .stream()
            .map(program -> new Sample(program, List.of("--stdin-filename", "a.void")));
    return Stream.concat(pl0, voids);
  }

  @AfterEach
  void speakEnglishAgain() {
    UserLanguage.ENGLISH.speak();
  }

  @Test
  void brokenProgramsGetTheSameCodesAndPlacesInNoEnglish() {
    List<Sample> samples = brokenPrograms().toList();
    assertThat(samples).hasSizeGreaterThan(150);
    for (Sample sample : samples) {
      Pl0.Result english = sample.under("en", "check", "--format=json");
      List<String> englishMessages = messagesIn(english);
      for (String language : OTHERS) {
        Pl0.Result other = sample.under(language, "check", "--format=json");
        assertThat(other.status()).isEqualTo(english.status());
        assertThat(withoutMessages(other)).isEqualTo(withoutMessages(english));
        assertThat(messagesIn(other))
            .noneMatch(englishMessages::contains)
            .noneMatch(Translations::isEnglish);
      }
    }
  }

  private static List<String> messagesIn(Pl0.Result report) {
    return JsonParser.parseString(report.out()).getAsJsonArray().asList().stream()
        .map(each -> Wire.text(each, "message"))
        .toList();
  }

  private static String withoutMessages(Pl0.Result report) {
    return report.out().replaceAll(",\"message\":.*", "");
  }

  @Test
  void aRunPrintsAndEndsTheSame() {
    for (Sample sample : brokenPrograms().toList()) {
      Pl0.Result english = sample.under("en", "run", "--max-steps=10000");
      for (String language : OTHERS) {
        Pl0.Result other = sample.under(language, "run", "--max-steps=10000");
        assertThat(other.out()).isEqualTo(english.out());
        assertThat(other.status()).isEqualTo(english.status());
        assertThat(other.err().lines().filter(line -> !line.contains(" | ")))
            .noneMatch(Translations::isEnglish);
      }
    }
  }

  @Test
  void anExceptionThatAProgramPrintsStaysEnglish() {
    String program = "#f = 1\ntry f catch #e print #e.#message\nf\n";
    Pl0.Result german = Pl0.inProcess(program, "void", "--lang=de", "-");
    assertThat(german.out())
        .isEqualTo(Pl0.inProcess(program, "void", "-").out())
        .contains("is no function");
    assertThat(german.err()).contains("keine Funktion");
  }

  @Test
  void anExpectedErrorMayBeInAnyLanguage(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.pl0"), "! x.");
    Files.writeString(folder.resolve("a.err"), "is not declared");
    assertThat(Pl0.inProcess("", "test", "--lang=zh", folder).status()).isZero();
  }

  @Test
  void caretsAndTablesLineUpUnderWideCharacters() {
    assertThat(Pl0.inProcess("var 数; 数 := 量.", "check", "--lang=zh", "-").out())
        .contains("1 | var 数; 数 := 量.\n  | " + " ".repeat(14) + "^^\n");
    String table =
        Pl0.inProcess("const k = 1; var 数; 数 := k.", "list", "--symbols", "--lang=zh", "-").out();
    assertThat(
            table
                .lines()
                .map(row -> SourceExcerpt.columns(row.substring(0, row.lastIndexOf(' '))))
                .distinct())
        .hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run",
        "run --fast a.pl0",
        "run a.pl0 b.pl0",
        "run a.pl0 --max-steps",
        "run --engine x a.pl0",
        "walk"
      })
  void wrongUsageIsExplainedInTheLanguage(String arguments) {
    Pl0.Result result = Pl0.inProcess("", (Object[]) ("--lang zh " + arguments).split(" ", -1));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err())
        .containsPattern("\\p{IsHan}")
        .doesNotContainPattern("[A-Za-z]{3,} [a-z]{3,} [a-z]{3,}");
  }

  @Test
  void anUnknownLanguageIsRefused() {
    assertThat(Pl0.inProcess("", "--lang=fr", "explain"))
        .isEqualTo(new Pl0.Result(2, "", "pl0: unknown language `fr`; choose from: en, de, zh\n"));
  }
}
