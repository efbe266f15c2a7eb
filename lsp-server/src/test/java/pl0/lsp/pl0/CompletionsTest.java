package pl0.lsp.pl0;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.compiler.dialect.Dialect;
import pl0.lsp.features.EditorFeatures;

class CompletionsTest {
  private static final String HEAD = "const k = 1; var x; procedure p; var y; y := 1; ";

  private static List<String> labels(String fixture, Dialect dialect) {
    Marked marked = Marked.of(fixture, dialect);
    return Completions.at(marked.analysis(), marked.cursor()).stream()
        .map(EditorFeatures.Completion::label)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "begin call $0 end.|p",
        "begin call q$0|p",
        "begin ? $0 end.|x",
        "begin x := 1 + $0; end.|k x",
        "begin if $0|k x odd",
        "begin if x = 1 t$0 end.|then",
        "begin while x = 1 $0|do",
        "begin x := 1; $0 end.|x begin call if while end",
        "procedure q; var z; begin ? $0 end; .|z x",
        "procedure q; var $0|",
        "procedure $0|",
        "begin { call $0 } end.|",
        "begin // $0|",
        "begin x := 1$0|",
        "$0|x begin call if while const var procedure"
      })
  void knowsItsPlace(String rest, String expected) {
    assertThat(String.join(" ", labels(HEAD + rest, Dialect.TINYPL0)))
        .isEqualTo(expected == null ? "" : expected);
  }

  @Test
  void knowsTheDialects() {
    assertThat(labels(HEAD + "begin $0 end.", Dialect.PASCAL))
        .contains("p", "repeat", "writeln")
        .doesNotContain("skip", "writeInt");
    assertThat(labels(HEAD + "begin read(x, $0) end.", Dialect.EXTENDED)).containsExactly("x");
    assertThat(labels("var a: $0", Dialect.PASCAL)).contains("integer");
    assertThat(labels("function f(a); begin return $0 end; .", Dialect.PL0DASH))
        .containsExactly("a", "f", "end");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "var a; repeat a := a + 1; un$0|until|end",
        "var a; repeat begin a := 1 end un$0|until|fi",
        "var a; case a of 1: ! 1; el$0|else|until",
        "var a; case a of 1: ! 1 ce$0|cend|until",
        "var a; if a = 0 then ! 1 else ! 2 f$0|fi|until",
        "var a; begin if a = 0 then ! 1 fi e$0|end|call",
        "var b: boolean; b := tr$0|true|end",
        "var b: boolean; if b = f$0|false|then",
        "var v: array[1..3] o$0|of|then",
        "var a; for a := 1 step 2 un$0|until|to",
        "var a; readInt in$0|into|end",
        "var a; begin if a = 1 then begin ! 1 end; while (o$0|odd|do"
      })
  void offersTheWordThatIsBeingTyped(String text, String offered, String notOffered) {
    assertThat(labels(text, Dialect.EXTENDED))
        .contains(offered)
        .doesNotContain(notOffered)
        .doesNotHaveDuplicates();
  }

  @Test
  void keywordsFollowTheFilesCase() {
    Marked marked = Marked.of("BEGIN wh$0 END.");
    assertThat(Completions.at(marked.analysis(), marked.cursor()))
        .contains(
            new EditorFeatures.Completion(
                "WHILE",
                EditorFeatures.Kind.KEYWORD,
                null,
                "WHILE ${1:condition} DO\nBEGIN\n\t$0\nEND"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "call p($0|p 0",
        "call p(1, $0|p 1",
        "call p(f(1), (2 + $0|p 1",
        "call p(1, f($0|f 0",
        "call p(1, 2); $0|",
        "! ($0|"
      })
  void findsTheCallAndItsArgument(String rest, String expected) {
    Marked marked =
        Marked.of("procedure p(a, b); ; function f(n); return n; begin " + rest + " end.");
    EditorFeatures.Signature call = Signatures.at(marked.analysis(), marked.cursor());
    assertThat(call == null ? null : call.label().charAt(0) + " " + call.activeParameter())
        .isEqualTo(expected);
  }
}
