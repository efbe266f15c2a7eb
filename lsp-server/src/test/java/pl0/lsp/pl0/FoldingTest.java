package pl0.lsp.pl0;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoldingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "// one¶// two¶// three¶! 1.|0-2c",
        "! 1 // beside¶# one¶{ two }¶¶// apart¶.|1-2c",
        "var a;¶while a > 0 do¶  if odd a then¶    a := a - 1¶  else¶    a := a / 2.|1-5 2-3 4-5",
        "if 1 = 1 then begin¶  ! 1¶end else if 1 = 2 then¶  ! 2.|0-1 2-3",
        "var i; for i := 1 to 2 do¶begin¶  ! i¶end.|0-2 1-2"
      })
  void folds(String text, String expected) {
    assertThat(Folding.of(Marked.of(text.replace('¶', '\n')).analysis()))
        .map(fold -> fold.firstLine() + "-" + fold.lastLine() + (fold.isComment() ? "c" : ""))
        .containsExactly(expected.split(" ", -1));
  }
}
