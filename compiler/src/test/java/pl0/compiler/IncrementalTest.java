package pl0.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pl0.base.settings.Configuration;
import pl0.base.settings.JsonSettings;
import pl0.base.settings.SettingsLayer;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.base.text.TextChange;
import pl0.base.text.TextEdit;
import pl0.compiler.code.GeneratedCode;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.names.Passage;
import pl0.compiler.names.Routine;
import pl0.compiler.names.Statement;
import pl0.compiler.settings.Settings;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;
import pl0.compiler.testing.CorePrograms;
import pl0.compiler.testing.Fixture;
import pl0.compiler.testing.LongBodies;

/** Seeded properties of the front end under edits. */
class IncrementalTest {
  private static final List<String> SNIPPETS =
      List.of(
          "",
          "",
          " ",
          "\n",
          "\r\n",
          "\r",
          ";",
          ".",
          ",",
          "(",
          ")",
          "(*",
          "*)",
          "{",
          "}",
          "\"",
          "'",
          "#",
          "[",
          "]",
          ":=",
          "=",
          "+",
          "-",
          "x",
          "K",
          "1",
          "begin",
          "end",
          " end;",
          "procedure ",
          "procedure p; ",
          "var ",
          "var x; ",
          "const ",
          "if ",
          " then ",
          " else ",
          "call ",
          "while ",
          " do ",
          "function f(a) ",
          "forward p;",
          "repeat ",
          " until ",
          "for ",
          "case ",
          " of ",
          ":",
          "write",
          "!",
          "😀",
          "；",
          "//",
          "\\",
          "++",
          "; a := 0",
          "; break",
          "(* pl0: dialect=classic *)");

  private static final Configuration ALL_LINTS =
      new Configuration(
          SettingsLayer.NONE,
          SettingsLayer.NONE,
          JsonSettings.parse(
              "{\"lint\": {\"shadowed-name\": \"warning\"}}", null, Settings.VOCABULARY));

  private static String describe(Analysis analysis) {
    StringBuilder text =
        new StringBuilder(analysis.diagnostics().toString()).append(analysis.compiled().code());
    describe(analysis.syntax(), text);
    analysis.main().withAllInside().forEach(place -> text.append(place.occurrences()));
    return text.toString();
  }

  private static void describe(Syntax syntax, StringBuilder text) {
    text.append('(')
        .append(syntax.isToken() ? syntax.token().kind() : syntax.kind())
        .append(syntax.end())
        .append(syntax.isRepaired() ? "!" : "");
    syntax.allChildren().forEach(child -> describe(child, text));
    text.append(')');
  }

  @Test
  void anEditedAnalysisEqualsAFreshOne() {
    List<Fixture> fixtures = Fixture.all();
    for (int seed = 0; seed < Integer.getInteger("pl0.seeds", 400); seed++) {
      Random random = new Random(seed);
      String start =
          switch (seed % 4) {
            case 0 -> CorePrograms.generate(seed, true);
            case 1 -> fixtures.get(seed / 4 % fixtures.size()).source();
            case 2 -> LongBodies.manyProcedures(seed);
            default -> LongBodies.widened(LongBodies.generate(seed), seed);
          };
      Analysis analysis = Analysis.of(start, ALL_LINTS);
      for (int round = 0; round < 15; round++) {
        SourceText text = analysis.source();
        TextChange change = TextChange.NONE;
        for (int batch = 1 + random.nextInt(5) / 4; batch > 0; batch--) {
          TextEdit edit = randomEdit(text.text(), start, random);
          change = change.then(TextChange.of(edit, text.length()));
          text = text.edited(edit);
        }
        analysis = analysis.updated(text, change, ALL_LINTS);
        assertThat(analysis.tree().text()).isEqualTo(text.text());
        assertThat(describe(analysis))
            .as("seed %d: %s", seed, text.text())
            .isEqualTo(describe(Analysis.of(text.text(), ALL_LINTS)));
        assertExcerptIsPartOfTheCode(analysis, random.nextInt(text.length() + 1));
        SourceText fresh = SourceText.of(text.text());
        assertThat(IntStream.range(0, text.lineCount()).mapToObj(text::line))
            .containsExactlyElementsOf(
                IntStream.range(0, fresh.lineCount()).mapToObj(fresh::line).toList());
      }
    }
  }

  private static void assertExcerptIsPartOfTheCode(Analysis analysis, int offset) {
    GeneratedCode excerpt = analysis.shownCodeOf(List.of(Span.at(offset)));
    GeneratedCode whole = analysis.shownCode();
    for (int index = 0; index < excerpt.size() && excerpt != whole; index++) {
      assertThat(excerpt.row(index))
          .isEqualTo(whole.row(Integer.parseInt(excerpt.addressOf(index))));
    }
  }

  @Test
  void howAListIsCutIntoRunsChangesNothing() {
    for (int seed = 0; seed < Integer.getInteger("pl0.seeds", 400); seed++) {
      String text = LongBodies.generate(seed);
      assertThat(byLines(LongBodies.widened(text, seed)))
          .as("seed %d: %s", seed, text)
          .isEqualTo(byLines(text));
    }
  }

  private static String byLines(String text) {
    Analysis analysis = Analysis.of(text, Configuration.DEFAULT);
    SourceText source = analysis.source();
    return analysis.diagnostics().stream()
            .map(
                it ->
                    source.lineOf(it.span().start())
                        + "-"
                        + source.lineOf(it.span().end())
                        + it.message())
            .toList()
        + "\n"
        + analysis.compiled().code()
        + analysis.compiled().map().units().size();
  }

  @Test
  void freedStatementsAreBoundAgainAsTheyWere() {
    List<Analysis> analyses =
        IntStream.range(0, 30)
            .mapToObj(seed -> LongBodies.widened(LongBodies.generate(seed), seed))
            .map(text -> Analysis.of(text, Configuration.DEFAULT))
            .toList();
    System.gc();
    for (Analysis analysis : analyses) {
      assertThat(describe(analysis))
          .isEqualTo(describe(Analysis.of(analysis.source(), Configuration.DEFAULT)));
    }
  }

  @Test
  void anEditInALongBodyKeepsNearlyAllOfItsRuns() {
    String text = "var x;\nbegin\n" + "  x := x + 1;\n".repeat(20_000) + "  ! x\nend.";
    Analysis analysis = Analysis.of(text, Configuration.DEFAULT);
    for (String typed : List.of("1", "+", "y", " 2; x := 2")) {
      Set<Passage> before = runsIn(analysis.main().routine().body());
      int offset = text.indexOf(";", text.length() / 2);
      analysis = analysis.withText(text.substring(0, offset) + typed + text.substring(offset));
      assertThat(before).hasSizeGreaterThan(250);
      assertThat(runsIn(analysis.main().routine().body()))
          .filteredOn(run -> !before.contains(run))
          .hasSizeLessThan(10);
    }
  }

  private static Set<Passage> runsIn(Passage passage) {
    Set<Passage> runs = new HashSet<>();
    for (Statement.Run run : passage.runs()) {
      runs.add(run.passage());
      runs.addAll(runsIn(run.passage()));
    }
    return runs;
  }

  private static TextEdit randomEdit(String text, String original, Random random) {
    if (random.nextInt(4) == 0) {
      // Back to the start, since mending matters as much as breaking.
      TextChange back = TextChange.between(text, original);
      return new TextEdit(
          new Span(back.prefix(), text.length() - back.suffix()),
          original.substring(back.prefix(), original.length() - back.suffix()));
    }
    int start = random.nextInt(text.length() + 1);
    while (text.startsWith(" ".repeat(5), start)) {
      start = random.nextInt(text.length() + 1);
    }
    int end = Math.min(text.length(), start + List.of(0, 0, 1, 3, 30).get(random.nextInt(5)));
    return new TextEdit(new Span(start, end), SNIPPETS.get(random.nextInt(SNIPPETS.size())));
  }

  @Test
  void noTextMakesTheFrontEndThrow() {
    List<String> words = new ArrayList<>(SNIPPETS);
    Arrays.stream(TokenKind.values()).map(TokenKind::spelling).forEach(words::add);
    for (int seed = 0; seed < 25 * Integer.getInteger("pl0.seeds", 400); seed++) {
      Random random = new Random(seed);
      StringBuilder text = new StringBuilder();
      for (int count = random.nextInt(30); count > 0; count--) {
        text.append(
                random.nextInt(40) == 0
                    ? String.valueOf((char) random.nextInt(0x10000))
                    : random.nextInt(4) == 0 ? "x" : words.get(random.nextInt(words.size())))
            .append(' ');
      }
      org.assertj.core.api.Assertions.assertThatCode(
              () -> {
                Analysis analysis = Analysis.of(text.toString(), Settings.demanding(Dialect.ANY));
                assertThat(analysis.tree().text()).isEqualTo(text.toString());
                assertThat(analysis.compiled().code()).isNotEmpty();
                assertThat(analysis.diagnostics())
                    .allMatch(diagnostic -> new Span(0, text.length()).contains(diagnostic.span()));
                assertThat(analysis.errors().isEmpty() && analysis.tree().isRepaired())
                    .as("a silent repair")
                    .isFalse();
              })
          .as("%s", text)
          .doesNotThrowAnyException();
    }
  }

  @Test
  void aRepairAfterAReusedProcedureSeesItsLastToken() {
    Analysis before =
        Analysis.of("procedure p; ! 1;" + " ! 2".repeat(9) + ".", Configuration.DEFAULT);
    String after = "procedure p; ! 1; ; prfunction f(a) ocedure c; ; ; ! 2.";
    assertThat(describe(before.withText(after.replace("! 2", "! 3")).withText(after)))
        .isEqualTo(describe(Analysis.of(after, Configuration.DEFAULT)));
  }

  @Test
  void anEditLeavesOtherProceduresAsTheyAre() {
    String text =
        "var g;\n"
            + IntStream.range(0, 9)
                .mapToObj(
                    i -> "procedure p" + i + ";\n  var a;\nbegin\n  a := g + " + i + "\nend;\n")
                .collect(Collectors.joining())
            + "call p0.";
    Analysis before = Analysis.of(text, Configuration.DEFAULT);
    assertThat(renewed(before, TextEdit.insert(text.indexOf("g + 4"), "2 * ")))
        .containsExactly("p4");
    assertThat(renewed(before, TextEdit.insert(text.indexOf("g;"), "unrelated, "))).isEmpty();
    assertThat(renewed(before, TextEdit.insert(text.indexOf("g;"), "renamed"))).hasSize(9);
  }

  private static List<String> renewed(Analysis before, TextEdit edit) {
    Routine old = before.main().routine();
    Routine edited =
        before
            .updated(
                before.source().edited(edit),
                TextChange.of(edit, before.source().length()),
                Configuration.DEFAULT)
            .main()
            .routine();
    return IntStream.range(0, old.childCount())
        .filter(i -> old.child(i) != edited.child(i))
        .mapToObj(i -> old.child(i).name())
        .toList();
  }
}
