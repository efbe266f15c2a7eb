package pl0.compiler.language;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.language.DecodedSource;
import pl0.base.language.InputFile;
import pl0.base.language.Snapshot;
import pl0.base.loading.ProgramLoader;
import pl0.base.settings.SettingsLayer;
import pl0.compiler.testing.Transcript;

class EncodingGuessTest {
  private static final int PROGRAMS = 5 * Integer.getInteger("pl0.seeds", 40);

  private static DecodedSource saved(String text, String encoding) {
    InputFile file =
        new InputFile(
            "f",
            Path.of("/f"),
            text.getBytes(Charset.forName(encoding)),
            SettingsLayer.NONE,
            SettingsLayer.NONE);
    return new ProgramLoader(List.of(new Pl0Language()), List.of()).analyse(file, doubt -> {});
  }

  private static String output(Snapshot snapshot) {
    return Transcript.of(((Pl0Snapshot) snapshot).analysis(), "", 1000).output();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "windows-1250",
        "windows-1251",
        "windows-1252",
        "windows-1253",
        "windows-1254",
        "windows-1255",
        "windows-1256",
        "windows-1257",
        "windows-1258",
        "x-windows-874",
        "KOI8-R",
        "GBK",
        "Big5",
        "Shift_JIS",
        "EUC-KR"
      })
  void randomCommentsNeverChangeTheOutputSilently(String encoding) {
    List<String> letters = lettersOf(Charset.forName(encoding));
    Random random = new Random(encoding.hashCode());
    int asInUtf8 = 0;
    for (int i = 0; i < PROGRAMS; i++) {
      StringBuilder text = new StringBuilder("var x;\nbegin\n");
      for (int line = 0; line < 1 + i % 5; line++) {
        text.append("  x := x * 2 + 1; ").append(comment(letters, random)).append('\n');
      }
      text.append("  ! x\nend.\n");
      DecodedSource file = saved(text.toString(), encoding);
      List<Diagnostic> errors = file.snapshot().errors();
      if (errors.isEmpty()
          && output(file.snapshot()).equals(output(saved(text.toString(), "UTF-8").snapshot()))) {
        asInUtf8++;
      } else {
        assertThat(file.doubt() + " " + errors.stream().map(Diagnostic::fullMessage).toList())
            .as("%s", text)
            .contains("--encoding");
      }
    }
    assertThat(asInUtf8).isGreaterThanOrEqualTo(PROGRAMS * 99 / 100);
  }

  /** Those whose second byte is a brace come up as often as all the others together. */
  private static List<String> lettersOf(Charset charset) {
    CharsetEncoder encoder = charset.newEncoder();
    List<String> letters =
        IntStream.range(0x80, 0xD7FF)
            .filter(Character::isLetter)
            .mapToObj(Character::toString)
            .filter(encoder::canEncode)
            .collect(Collectors.toList());
    List<String> risky =
        letters.stream()
            .filter(letter -> new String(letter.getBytes(charset), ISO_8859_1).matches(".[{}]"))
            .toList();
    for (int i = 0, plain = letters.size(); i < plain && !risky.isEmpty(); i++) {
      letters.add(risky.get(i % risky.size()));
    }
    return letters;
  }

  private static String comment(List<String> letters, Random random) {
    String words =
        Stream.generate(
                () -> random.nextInt(6) == 0 ? " " : letters.get(random.nextInt(letters.size())))
            .limit(1 + random.nextInt(8))
            .collect(Collectors.joining());
    return List.of("{" + words + "}", "{ " + words + " }", "(*" + words + "*)", "//" + words)
        .get(random.nextInt(4));
  }

  @Test
  void aCommentThatCouldSwallowAStatementIsNamed() {
    DecodedSource file =
        saved("var x; begin x := 1; {сумма}\nx := x + 41; {итог}\n! x end.", "windows-1251");
    assertThat(output(file.snapshot())).isEqualTo("42\n");
    assertThat(file.doubt()).asString().contains("read as windows-1251", "--encoding");
    assertThat(file.hasClearStructure()).isTrue();
  }

  @Test
  void aMistakeIsNotHiddenByAReadingThatSwallowsIt() {
    assertThat(
            saved("var x; begin x := 1; {сумма}\nx := ; {итог}\n! x end.", "windows-1251")
                .snapshot()
                .errors())
        .hasSize(1);
  }

  @Test
  void onlyAGuessThatMattersIsMentioned() {
    assertThat(saved("var größe; { größer } ? größe.", "windows-1252").doubt()).isNull();
    assertThat(saved("! \"größe\".", "windows-1252").doubt()).asString().contains("--encoding");
    assertThat(saved("! größe.", "windows-1252").snapshot().errors().get(0).fullMessage())
        .contains("`größe` is not declared", "--encoding");
    assertThat(saved("! größe.", "UTF-8").snapshot().errors().get(0).fullMessage())
        .doesNotContain("--encoding");
  }
}
