package pl0.compiler.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.base.settings.FormatStyle;
import pl0.base.text.TextEdit;
import pl0.compiler.Analysis;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.language.Pl0Snapshot;
import pl0.compiler.settings.Settings;
import pl0.compiler.testing.Fixture;
import pl0.compiler.testing.RunnablePrograms;

class IndenterTest {
  @Test
  void theStatementsFarAboveChangeNothing() {
    String head =
        "var x;\n" + "procedure p;\n  ! 1;\n".repeat(200) + "begin\n  while x < 1 do\n  begin\n";
    String text = head + "    x := x + 1;\n".repeat(2000);
    assertThat(enter(text + "    if odd x then")).endsWith("then\n      ");
    assertThat(enter(text + "    end;")).endsWith("1;\n  end;\n  ");
  }

  private static Analysis analyse(String text) {
    return Analysis.of(text, Settings.demanding(Dialect.ANY));
  }

  private static String formatted(String text) {
    return TextEdit.applyAll(text, Formatter.edits(analyse(text), FormatStyle.NONE));
  }

  /** Presses Enter at the end of a text. */
  private static String enter(String text) {
    Analysis analysis = analyse(text + "\n");
    return TextEdit.applyAll(
        text + "\n",
        new Pl0Snapshot(analysis)
            .indentAfterEnter(analysis.source().lineCount() - 1, FormatStyle.NONE));
  }

  private static void typesAsFormatted(String program) {
    String expected = formatted(program);
    String typed = "";
    for (String line : expected.lines().toList()) {
      typed = enter(typed + line.strip());
    }
    assertThat(typed).isEqualTo(expected);
  }

  @Test
  void aTypedProgramComesOutAsTheFormatterLaysItOut() {
    typesAsFormatted(
        """
        (* A heading. *)
        const low = 1,
        high = 9;
        var ending: integer;
        v: array[1..3] of integer;

        // About outer.
        procedure outer;
        var n;
        function inner(a);
        return a;
        { Before the body. }
        begin
        if (n > 1) and
        (n < 9) then
        // Why.
        n := 1 +
        2
        else if n = 0 then
        begin
        ending := 1
        // Last.
        end
        else
        if n = 2
        then skip
        else
        while n > 0 do
        n := inner(n);

        case n of
        1: ! 1;
        2:
        ! 2
        else ! 3
        end;
        repeat
        n := 0
        until n = 0
        end;
        call outer.
        """
            .replace("\nif n = 2", "\n    if n = 2"));
    for (int seed = 0; seed < 12; seed++) {
      typesAsFormatted(
          RunnablePrograms.generate(seed, Dialect.EXTENDED, 1).replaceAll(" (then|do) ", " $1\n"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "begin¶  if a = 1 then|4",
        "begin¶  while a < 1 do¶    a := 1;|2",
        "begin¶  a := 1|2",
        "begin¶  a := 1 +|4",
        "procedure p;|2",
        "procedure p;¶begin¶end;|0",
        "begin¶    a := 1;¶    if a = 1 then|6",
        "begin¶  a := );¶  b := 1;|2",
        "begin¶end.|0"
      })
  void aNewLineIsReadyForAStatement(String text, int indent) {
    assertThat(enter(text.replace('¶', '\n'))).endsWith("\n" + " ".repeat(indent));
  }

  @Test
  void nothingIsIndentedAfterTheEnd() {
    String text = "begin\n  ! 1\n  end.\n  \n  ";
    assertThat(TextEdit.applyAll(text, Indenter.edits(analyse(text), 2, 4, FormatStyle.NONE)))
        .isEqualTo("begin\n  ! 1\nend.\n\n");
  }

  @Test
  void theLinesOfACommentMoveTogether() {
    String text = "begin\n(* one\n   two *)\n! 1\nend.";
    assertThat(TextEdit.applyAll(text, Indenter.edits(analyse(text), 0, 4, FormatStyle.NONE)))
        .isEqualTo("begin\n  (* one\n     two *)\n  ! 1\nend.");
  }

  @Test
  void anyLineOfAnyBrokenProgramCanBeIndented() {
    for (Fixture fixture : Fixture.all()) {
      Analysis analysis = fixture.analysis();
      for (int line = 0; line < analysis.source().lineCount(); line++) {
        String indented =
            TextEdit.applyAll(
                fixture.source(),
                new Pl0Snapshot(analysis).indentAfterEnter(line, FormatStyle.NONE));
        assertThat(indented.lines().map(String::strip).filter(words -> !words.isEmpty()).toList())
            .isEqualTo(
                fixture
                    .source()
                    .lines()
                    .map(String::strip)
                    .filter(words -> !words.isEmpty())
                    .toList());
      }
    }
  }
}
