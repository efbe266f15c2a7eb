package pl0.compiler.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.base.language.SafeFixes;
import pl0.base.settings.Configuration;
import pl0.base.settings.FormatStyle;
import pl0.base.text.TextEdit;
import pl0.compiler.Analysis;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.format.Formatter;
import pl0.compiler.language.Pl0Snapshot;
import pl0.compiler.testing.Mistake;
import pl0.compiler.testing.RunnablePrograms;
import pl0.compiler.testing.Transcript;

class SafeFixesTest {
  private static final int MISTAKES = 100 * Integer.getInteger("pl0.seeds", 60);
  private static final String INPUT = "3 -4 5 0 7 ".repeat(200);

  private static Analysis analyse(String text) {
    return Analysis.of(text, Configuration.DEFAULT);
  }

  private static String fixed(String text) {
    return SafeFixes.applyTo(new Pl0Snapshot(analyse(text))).source().text();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var i;¶begin¶  while i < 3;¶    i := i + 1¶end.",
        "var i;¶begin¶  for i := 1 to 3;¶    ! i¶end.",
        "var i;¶begin¶  if i < 0¶end.",
        "var i;¶begin¶  while i < 3 do¶    ! i¶    i := i + 1¶end.",
        "var i;¶begin¶  if i < 3 then¶    ! i¶    i := i + 1¶end.",
        "var i;¶begin¶  while i < 3¶    ! i;¶    i := i + 1¶end.",
        "var i;¶begin¶  whlie i < 3 do¶    ! i; i := i + 1¶end.",
        "var i;¶begin¶  if i < 3 then begin ! 1 end¶  begin ! 2 end¶end.",
        "procedure p;¶  ! 1¶  ! 2.",
        "procedure p;¶begin¶  ! 1¶end;",
        "procedure p;¶begin¶  ! 1¶end",
        "procedure p;¶begin¶  ! 1¶end¶.",
        "var old, x; if old x then ! 1.",
        "var a, b; if a b := 1.",
        "var a; begin a += 1; a = 2 end.",
        "int x;¶int main() {¶  return 0;¶}"
      })
  void leavesWhatTheLayoutDoesNotBearOut(String marked) {
    String text = marked.replace('¶', '\n');
    assertThat(analyse(text).errors()).isNotEmpty();
    assertThat(fixed(text)).isEqualTo(text);
  }

  /** What is between « and » is left out, and must come back. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "var i;¶begin¶  while i < 3« do»¶    i := i + 1;¶  ! i¶end.",
        "var i;¶begin¶  while i < 3 do¶    i := i + 1«;»¶  ! i¶end«.»",
        "var i;¶begin¶  if i < 3 then ! 1«;»¶  ! i¶end.",
        "var i; begin while i < 3« do» i := i + 1; ! i end.",
        "procedure p«;»¶  ! 1«;»¶call p.",
        "var a, b;¶begin¶  ? a«;»¶  ! a + 1;¶  if a b := 1;¶  ? b«;»¶  ! b¶end."
      })
  void mendsALoneSlip(String marked) {
    String text = marked.replace('¶', '\n');
    assertThat(fixed(text.replaceAll("«.*?»", ""))).isEqualTo(text.replaceAll("[«»]", ""));
  }

  @Test
  void afterOneMistakeAProgramPrintsTheSameOrStillHasAnError() {
    Random random = new Random(11);
    List<Analysis> programs =
        IntStream.range(0, 120).mapToObj(seed -> laidOut(seed, random)).toList();
    int mended = 0;
    for (int i = 0; i < MISTAKES; i++) {
      Analysis original = programs.get(random.nextInt(programs.size()));
      String text = original.source().text();
      Analysis broken =
          original.withText(Mistake.random(text, 0, text.length(), random).applyTo(text));
      Analysis result =
          broken.errors().isEmpty()
              ? null
              : ((Pl0Snapshot) SafeFixes.applyTo(new Pl0Snapshot(broken))).analysis();
      if (result != null && result.errors().isEmpty()) {
        mended++;
        assertThat(Transcript.of(result, INPUT, 10_000_000).output())
            .as("%s%nwas fixed to%n%s", broken.source().text(), result.source().text())
            .isEqualTo(Transcript.of(original, INPUT, 10_000_000).output());
      }
    }
    assertThat(mended).isGreaterThan(MISTAKES / 30);
  }

  private static Analysis laidOut(int seed, Random random) {
    // A `+=` that lost its `+` cannot be told from a `:=` that lost its `:`.
    String text =
        RunnablePrograms.generate(seed, seed % 2 == 0 ? Dialect.TINYPL0 : Dialect.EXTENDED, 2)
            .replace("+=", ":=");
    Analysis analysis =
        analyse(random.nextBoolean() ? text : text.replaceAll(" (then|do|else) ", " $1\n"));
    return analysis.withText(
        TextEdit.applyAll(analysis.source().text(), Formatter.edits(analysis, FormatStyle.NONE)));
  }
}
