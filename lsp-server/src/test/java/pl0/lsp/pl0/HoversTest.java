package pl0.lsp.pl0;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.base.settings.Configuration;
import pl0.compiler.Analysis;
import pl0.compiler.dialect.Dialect;
import pl0.lsp.features.EditorFeatures;

class HoversTest {
  private static String hover(String fixture) {
    return hover(Marked.of(fixture));
  }

  private static String hover(Marked marked) {
    EditorFeatures.Hover hover = Hovers.at(marked.analysis(), marked.cursor());
    return hover == null ? "" : hover.markdown().replaceAll(" +", " ");
  }

  @Test
  void aVariableHasItsPlaceItsOwnerAndThisUsesInstruction() {
    assertThat(hover("procedure p; var a, b; procedure q; a := $0b; call q; call p."))
        .isEqualTo(
            """
        ```pl0
        var b
        ```

        variable of procedure `p`, at (level 1, offset 4)

        ```pcode
         4 lod 1 4 ; push b
        ```
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "const k = 7; ! $0k.|const k = 7|lit 0 7 ; push 7, the value of k",
        "procedure p; ; call $0p.|starts at address 2|cal 0 2 ; call p",
        "var x; x $0:= 1 + 2.|4 instructions|5 sto 0 3 ; pop into x",
        "var x; x := 1 + 2$0*3.|3 instructions|5 opr 0 4 ; multiply",
        "var x; $0while x < 3 do x := 1.|5 jpc 0 9|8 jmp 0 2",
        "var x; if x < 3 then x := 1 $0else x := 2.|5 jpc 0 9|8 jmp 0 11",
        "var x; if $0odd x then .|2 instructions|opr 0 6",
        "$0var x, y; .|1 instruction|int 0 5",
        "var a[2][3]; ! $0a[1][1].|var a[0..1, 0..2]|lda 0 3",
        "procedure p(n; var v); ! $0v; .|var parameter of procedure `p`|offset -1",
        "var x; begin y := ; x $0:= 1 end.|sto 0 3|The file has errors"
      })
  void shows(String fixture, String one, String other) {
    assertThat(hover(fixture)).contains(one, other);
  }

  @Test
  void longCodeIsShortened() {
    assertThat(hover("$0begin " + "! 1;".repeat(100) + " end."))
        .contains("200 instructions", "181 more", "201 opr 0 15")
        .hasLineCount(24);
  }

  @Test
  void commentsAndPunctuationHaveNone() {
    assertThat(hover("begin ! 1 {$0 if } end.") + hover("begin ! 1$0; end.")).isEmpty();
  }

  @Test
  void noPositionInABrokenFileFails() {
    String text =
        "const a = ; var b[, b; procedure ; begin for b := to if then call end; procedure b(var); function f: x; f(1) := #. rest";
    for (int length = 0; length <= text.length(); length++) {
      Analysis analysis = Analysis.of(text.substring(0, length), Configuration.DEFAULT);
      for (int offset = 0; offset <= length; offset++) {
        EditorFeatures.Hover hover = Hovers.at(analysis, offset);
        assertThat(hover == null || hover.span().touches(offset)).isTrue();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "var a, b; ! $0b.|at displacement 4|0007: 01 PushValVarMain 0004 ; push b",
        "procedure p; ; call $0p.|starts at address 0000|16 Call 0001 ; call p",
        "$0while 1 < 2 do .|HTW bytecode, 5 instructions|Jmp FFF3 ; jump to 0007",
        "var big[9000]; $0! 1.|P-code, 2 instructions|lit 0 1"
      })
  void htwShowsBytecodeIfTheProgramFitsIt(String fixture, String fact, String row) {
    assertThat(hover(Marked.of(fixture, Dialect.HTW))).contains(fact, row);
  }
}
