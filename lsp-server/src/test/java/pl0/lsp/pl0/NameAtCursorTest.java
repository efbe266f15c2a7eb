package pl0.lsp.pl0;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NameAtCursorTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "var «x»; $0x := 1.",
        "var «x»; X$0 := 1.",
        "var x; procedure p; var «x»; x$0 := 1; x := 2.",
        "var «x»; procedure p; var x; x := 1; $0x := 2.",
        "procedure «p»; procedure q; call $0p; call q; call p.",
        "procedure «p$0»; var p; ; call p.",
        "forward $0p; procedure «p»; ; call p.",
        "function «f»(a); $0f := a; ! f(1).",
        "procedure p(var «a»); ! $0a; .",
        "const «n» = 2; var a[$0n]; .",
        "var «x» y; begin if x then y := ( ; ! $0x",
        "var x; $0y := x.",
        "var x; {$0x} x := 1."
      })
  void findsTheDeclaration(String fixture) {
    Marked marked = Marked.of(fixture);
    NameAtCursor name = NameAtCursor.find(marked.analysis(), marked.cursor());
    assertThat(marked.with(name == null ? List.of() : List.of(name.declaration())))
        .isEqualTo(fixture.replace("$0", ""));
  }
}
