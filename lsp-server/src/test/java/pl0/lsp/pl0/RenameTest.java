package pl0.lsp.pl0;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.base.messages.UserError;
import pl0.base.text.TextEdit;
import pl0.compiler.Analysis;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.names.Reference;
import pl0.compiler.settings.Settings;
import pl0.compiler.testing.CorePrograms;
import pl0.compiler.testing.CoursePrograms;
import pl0.compiler.testing.Fixture;

class RenameTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "var $0x; procedure p; var x; x := 1; X := x.|z|var z; procedure p; var x; x := 1; z := z.",
        "var x; procedure p; var y$0; y := 1; x := 2.|x|var x; procedure p; var x; x := 1; x := 2.",
        "forward f; function f$0; f := 1; ! f.|g|forward g; function g; g := 1; ! g.",
        "var $0n; begin n := 1; ! n end.|size|var size; begin size := 1; ! size end.",
        "var $0n; begin n := 1; ! n end.|in|var in; begin in := 1; ! in end.",
        "procedure p(a, n); forward; procedure p(a, $0n); ! n; .|v|procedure p(a, v); forward; procedure p(a, v); ! v; .",
        "procedure p($0n); forward; procedure p(n); ! n; .|v|procedure p(v); forward; procedure p(v); ! v; .",
        "var $0x; begin x := ; ! x x end.|y|var y; begin y := ; ! y y end."
      })
  void renames(String fixture, String name, String expected) {
    Marked marked = Marked.of(fixture);
    assertThat(marked.after(Rename.edits(marked.analysis(), marked.cursor(), name)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "var $0x; .|While|is a keyword",
        "var $0x; .|a b|is not a name",
        "var $0x; .|1a|is not a name",
        "var $0x, y; .|Y|already declared",
        "var $0x; procedure p; var y; x := y; .|y|would be captured",
        "var x; procedure p; var $0y; x := y; .|x|would be captured",
        "var $0x; y := x.|y|would be captured",
        "$0var x; .|y|Only a declared name",
        "var $0x; .|a_b|`_` in a name",
        "var $0x; .|abcdefghijk|too long"
      })
  void refuses(String fixture, String name, String reason) {
    Marked marked = Marked.of(fixture, Dialect.TINYPL0);
    assertThatThrownBy(() -> Rename.edits(marked.analysis(), marked.cursor(), name))
        .isInstanceOf(UserError.class)
        .hasMessageContaining(reason);
  }

  @Test
  void refusesAWordThatWouldBeReadAsItsKeyword() {
    Marked marked = Marked.of("var $0n; begin n := 1; writeln n end.");
    assertThatThrownBy(() -> Rename.edits(marked.analysis(), marked.cursor(), "until"))
        .isInstanceOf(UserError.class);
  }

  @Test
  void generatedProgramsKeepTheirCode() {
    keepTheirCode(
        Stream.concat(
                IntStream.range(0, 40).mapToObj(seed -> CorePrograms.generate(seed, true)),
                Fixture.all().stream().map(Fixture::source))
            .toList());
  }

  @Test
  void courseProgramsKeepTheirCode() {
    keepTheirCode(CoursePrograms.valid().values());
  }

  /** A fresh name is always taken; one that is in use may be refused, but must never do harm. */
  private static void keepTheirCode(Collection<String> texts) {
    Random random = new Random(6);
    for (Analysis analysis :
        texts.stream()
            .map(text -> Analysis.of(text, Settings.demanding(Dialect.ANY)))
            .filter(each -> each.errors().isEmpty())
            .toList()) {
      List<Reference> names = new ArrayList<>();
      analysis.main().withAllInside().forEach(place -> names.addAll(place.occurrences()));
      for (int i = 0; i < Math.min(6, names.size()); i++) {
        String newName =
            i % 2 == 0 ? "fresh" : names.get(random.nextInt(names.size())).symbol().name();
        try {
          Analysis renamed =
              analysis.withText(
                  TextEdit.applyAll(
                      analysis.source().text(),
                      Rename.edits(
                          analysis,
                          names.get(random.nextInt(names.size())).span().start(),
                          newName)));
          assertThat(renamed.errors()).isEmpty();
          assertThat(renamed.compiled().code())
              .as(renamed.source().text())
              .isEqualTo(analysis.compiled().code());
        } catch (UserError e) {
          assertThat(newName).as("%s in %s", e, analysis.source().text()).isNotEqualTo("fresh");
        }
      }
    }
  }
}
