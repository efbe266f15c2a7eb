package pl0.compiler.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.base.settings.Configuration;
import pl0.base.settings.FormatStyle;
import pl0.base.text.TextEdit;
import pl0.compiler.Analysis;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.settings.Settings;
import pl0.compiler.syntax.Parser;
import pl0.compiler.testing.CorePrograms;
import pl0.compiler.testing.CoursePrograms;
import pl0.compiler.testing.Fixture;

class FormatterTest {
  private static String format(String text, FormatStyle style) {
    return TextEdit.applyAll(
        text, Formatter.edits(Analysis.of(text, Settings.demanding(Dialect.ANY)), style));
  }

  @Test
  void laysOutTheCore() {
    assertThat(
            format(
                """

        {head}
        const a=1,b=2;var x;   // why



        procedure p;var y;procedure q;y:=-a*(b+1);begin call q
        (* last *)
        end ;
        begin while x<3 do begin x:=x+1;!x; end;
                if x[2 then
        ?x else if odd x then
        x:=1+
        2 else
        begin end end
        .""",
                FormatStyle.NONE))
        .isEqualTo(
            """
        {head}
        const a = 1, b = 2;
        var x; // why

        procedure p;
          var y;
          procedure q;
            y := -a * (b + 1);
        begin
          call q
          (* last *)
        end;
        begin
          while x < 3 do begin
            x := x + 1;
            ! x;
          end;
          if x [ 2 then
            ? x
          else if odd x then
            x := 1 +
              2
          else
          begin
          end
        end.
        """);
  }

  @Test
  void laysOutTheDialects() {
    assertThat(
            format(
                "var a [ 1 : 3 ] , i : integer;function f ( var n ; m ) : char;return n;repeat for(i:=0;i<2;i ++)write (f (a [i],1));case i of 1,2:skip end until ! (i=1)&&a[1]>0.",
                FormatStyle.NONE))
        .isEqualTo(
            """
        var a[1:3], i: integer;
        function f(var n; m): char;
          return n;
        repeat
          for (i := 0; i < 2; i++) write(f(a[i], 1));
          case i of
            1, 2: skip
          end
        until !(i = 1) && a[1] > 0.
        """);
  }

  @Test
  void keepsLineEndsAndFollowsTheStyle() {
    assertThat(format("var else;\r\nBegin else:=1 end.", FormatStyle.parse("tab", "upper")))
        .isEqualTo("VAR else;\r\nBEGIN\r\n\telse := 1\r\nEND.\r\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "begin¶(* one¶   two *)¶! 1¶end.|begin¶  (* one¶     two *)¶  ! 1¶end.",
        "begin¶!1; { one¶      two }¶! 2 end.|begin¶  ! 1; { one¶         two }¶  ! 2¶end.",
        "begin¶      (* one¶two *)¶! 1 end.|begin¶      (* one¶two *)¶  ! 1¶end.",
        "begin¶!1; // a¶    // b¶// c¶! 2 end.|begin¶  ! 1; // a¶       // b¶  // c¶  ! 2¶end.",
        "if a then¶ ! 1¶else¶ // b¶ if b then¶ ! 2¶ else ! 3.|if a then¶  ! 1¶else¶  // b¶  if b then¶    ! 2¶  else ! 3.",
        "if a then¶ ! 1¶else¶if b then¶ ! 2.|if a then¶  ! 1¶else¶if b then¶  ! 2.",
        "if a and¶b then¶while c or¶d do¶! 1.|if a and¶    b then¶  while c or¶      d do¶    ! 1.",
        "'begin\r¶(* x¶y *)¶! 1; ! 2¶end.'|'begin\r¶  (* x¶  y *)¶  ! 1;¶  ! 2¶end.'"
      })
  void keepsWhatTheAuthorLinedUp(String before, String after) {
    assertThat(format(before.replace('¶', '\n'), FormatStyle.NONE))
        .isEqualTo(after.replace('¶', '\n') + "\n");
    check(before.replace('¶', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "begin¶if 1 = 1 then begin ! 1 end (* pl0: allow=constant-condition *)¶end.",
        "begin¶(* pl0: allow=division-by-zero *)¶! 1; ! 1 / 0¶end.",
        "begin ! 1¶; ! 1 / 0; ! 2 // pl0: allow=division-by-zero¶end."
      })
  void whatWasAllowedStaysAllowed(String marked) {
    String text = marked.replace('¶', '\n');
    assertThat(format(text, FormatStyle.NONE)).isNotEqualTo(text);
    assertThat(Analysis.of(format(text, FormatStyle.NONE), Configuration.DEFAULT).diagnostics())
        .isEmpty();
  }

  @Test
  void leavesWhatItCannotParse() {
    assertThat(format("procedure p; !1;\nprocedure q;  !(2;\n  begin  end.", FormatStyle.NONE))
        .isEqualTo("procedure p;\n  ! 1;\nprocedure q;  !(2;\n  begin  end.");
  }

  @Test
  void generatedAndScrambledProgramsKeepTheirCode() {
    List<String> texts = new ArrayList<>(Fixture.all().stream().map(Fixture::source).toList());
    IntStream.range(0, 100).forEach(seed -> texts.add(CorePrograms.generate(seed, true)));
    Random random = new Random(6);
    List<String> gaps =
        List.of(
            " ",
            " ",
            " ",
            " ",
            "\n",
            "\n\n\n\t",
            " {a} ",
            "\n(* b\n c *)",
            " // d\n",
            "\n {e}\n",
            " // f\n  // g\n",
            " { h\n\t\ti }",
            " { pl0: allow=empty-body } ");
    for (String text : texts) {
      check(text);
      check(
          Parser.tokenize(text).stream()
              .map(token -> gaps.get(random.nextInt(gaps.size())) + token.text())
              .collect(Collectors.joining()));
    }
  }

  @Test
  void courseProgramsKeepTheirCode() {
    CoursePrograms.valid().values().forEach(FormatterTest::check);
  }

  private static void check(String text) {
    String once = format(text, FormatStyle.NONE);
    assertThat(format(once, FormatStyle.NONE)).as(text).isEqualTo(once);
    assertThat(once.replaceAll("\\s", "")).isEqualTo(text.replaceAll("\\s", ""));
    Analysis before = Analysis.of(text, Settings.demanding(Dialect.ANY));
    if (before.errors().isEmpty()) {
      assertThat(before.withText(once).errors()).as(once).isEmpty();
      assertThat(before.withText(once).compiled().code())
          .as(text)
          .isEqualTo(before.compiled().code());
    }
  }
}
