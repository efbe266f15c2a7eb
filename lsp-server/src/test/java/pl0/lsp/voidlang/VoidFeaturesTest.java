package pl0.lsp.voidlang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl0.base.settings.Configuration;
import pl0.base.testing.Wire;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.lsp.features.Colour;
import pl0.lsp.features.EditorFeatures;
import pl0.lsp.testing.LspClient;
import pl0.voidlang.language.VoidLanguage;
import pl0.voidlang.language.VoidSnapshot;

/** In each text, {@code $} is the cursor. */
class VoidFeaturesTest {
  private static final String PROGRAM =
      """
      ; The area of a box.
      ; ```
      fun area(of width #w, and #h = #w) {
        local #result = #w * #h
        return #result + #margin
      }
      fun framed(_ #margin) return area of width 2
      class fun Box(in #mode of flat | tall) {
        my #size = 1
        my #grow = fun (by #step) my #size = my #size + #step
      }
      #margin = 0
      #box = Box in tall
      for each \\side in (1 | 2) do {
        #box.grow by #side
        print (area of width #box.#size)
      }
      """;

  private record At(VoidFeatures features, int offset, String text) {
    List<Integer> lines(List<Span> spans) {
      return spans.stream()
          .map(span -> features.snapshot().source().lineOf(span.start()) + 1)
          .toList();
    }

    List<String> offers() {
      return features.completions(offset).stream().map(EditorFeatures.Completion::label).toList();
    }

    String renamed(String name) {
      return TextEdit.applyAll(text, features.rename(offset, name));
    }
  }

  private static At at(String marked) {
    String text = marked.replace("$", "");
    VoidSnapshot snapshot =
        (VoidSnapshot) new VoidLanguage().analyse(SourceText.of(text), Configuration.DEFAULT);
    return new At(new VoidFeatures(snapshot), marked.indexOf('$'), text);
  }

  /** The program, with the cursor in its first occurrence of a piece. */
  private static At in(String piece) {
    int start = PROGRAM.indexOf(piece.replace("$", ""));
    return at(PROGRAM.substring(0, start) + piece + PROGRAM.substring(start + piece.length() - 1));
  }

  @ParameterizedTest
  @CsvSource({
    "+ #mar$gin, 7 12",
    "#w * #$h, 3",
    "by #s$ide, 14",
    "(ar$ea of, 3",
    "#box.#si$ze, 9 10",
    ".gr$ow, 10",
    "in ta$ll, 8",
    "area of wi$dth 2, 3"
  })
  void definitionShowsAllThatScopingAllows(String piece, String lines) {
    At at = in(piece);
    assertThat(at.lines(at.features.definitions(at.offset)).toString().replaceAll("[\\[\\],]", ""))
        .isEqualTo(lines);
  }

  @Test
  void hoverHasTheSignatureWithItsCommentOrHelp() {
    At own = in("(ar$ea of");
    assertThat(own.features.hover(own.offset).markdown())
        .isEqualTo(
            "```void\n; The area of a box.\n; ```\nfun area(of width #w, and #h = #w)\n```\nline 3");
    At several = in("+ #mar$gin");
    assertThat(several.features.hover(several.offset).markdown())
        .contains("line 7, in `framed`", "#margin = 0");
    At builtin = at("#v.sl$ice to 1");
    assertThat(builtin.features.hover(builtin.offset).markdown())
        .contains("Vec.slice(from #start", "Str.slice(", "negative index");
  }

  @Test
  void completionOffersWhatCanStandThere() {
    assertThat(at(PROGRAM + "ar$").offers())
        .contains("area", "print", "while", "#box")
        .doesNotContain("ar", "grow");
    assertThat(at(PROGRAM + "print #$").offers())
        .contains("#box", "#area")
        .allMatch(label -> label.startsWith("#"));
    assertThat(at(PROGRAM + "#box.$").offers())
        .contains("grow", "#size", "keys")
        .doesNotContain("area");
    assertThat(at(PROGRAM + "print my $").offers())
        .contains("#size", "#grow")
        .doesNotContain("keys");
    assertThat(at(PROGRAM + "print (area $").offers())
        .startsWith("of width")
        .doesNotContain("area");
    assertThat(at(PROGRAM + "area of w$").offers()).startsWith("width");
    assertThat(at(PROGRAM + "area of width 1 $").offers()).startsWith("and");
    assertThat(at(PROGRAM + "area of width 1 + $").offers()).contains("area").doesNotContain("and");
    assertThat(at(PROGRAM + "Box in $").offers()).startsWith("flat", "tall");
    assertThat(at("#v.slice $").offers()).startsWith("from", "to");
    assertThat(Stream.of("print \"a $\"", "; a $", "print 1.$", "fun ar$"))
        .allMatch(text -> at(text).offers().isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "area $, 0",
    "area of width 1$, 0",
    "area of width 1 and $, 1",
    "print (area of width (1 + 2) and 3$), 1"
  })
  void signatureHelpFollowsTheLabels(String typed, int active) {
    At at = at(PROGRAM + typed);
    assertThat(at.features.signatures(at.offset))
        .containsExactly(
            new EditorFeatures.Signature(
                "area(of width #w, and #h = #w)", List.of("of width #w", "and #h = #w"), active));
  }

  @Test
  void renameChangesAllThatMayMeet() {
    assertThat(in("+ #mar$gin").renamed("#edge")).isEqualTo(PROGRAM.replace("margin", "edge"));
    assertThat(in("by #s$ide").renamed("n")).isEqualTo(PROGRAM.replace("side", "n"));
    assertThat(in(".gr$ow").renamed("widen")).isEqualTo(PROGRAM.replace("grow", "widen"));
    assertThat(at("fun f(_ #$x) print #x\nfun g(_ #x, _ #y) print #x").renamed("y"))
        .isEqualTo("fun f(_ #y) print #y\nfun g(_ #x, _ #y) print #x");
    assertThat(at("fun f(#o$f) print #of\nf of 1").renamed("n"))
        .isEqualTo("fun f(of #n) print #n\nf of 1");
  }

  @Test
  void renameRefusesWhatCouldChangeTheProgram() {
    assertThatThrownBy(() -> in("#res$ult").renamed("margin"))
        .hasMessageContaining("already used on line 5");
    assertThatThrownBy(() -> in("#res$ult").renamed("print")).hasMessageContaining("library");
    assertThatThrownBy(() -> in("pr$int").renamed("show")).hasMessageContaining("library");
    assertThatThrownBy(() -> in("#res$ult").renamed("while")).hasMessageContaining("keyword");
    assertThatThrownBy(() -> at("#o = [$a: 1]\nprint #o.(\"a\")").renamed("b"))
        .hasMessageContaining("line 2 may stand");
  }

  @Test
  void outlineFoldsAndCallsFollowTheFunctions() {
    At at = in("fun $area");
    assertThat(at.features.outline())
        .extracting(EditorFeatures.Declaration::name)
        .containsExactly("area", "framed", "Box", "#margin", "#box", "#side");
    assertThat(at.features.outline().get(2).children())
        .extracting(EditorFeatures.Declaration::name)
        .containsExactly("#size", "grow");
    assertThat(at.features.folds())
        .extracting(fold -> fold.firstLine() + "-" + fold.lastLine())
        .containsExactly("0-1", "2-4", "7-9", "13-15");
    assertThat(at.features.calls(at.offset, true))
        .extracting(calls -> calls.other().name())
        .containsExactly("framed", "main");
  }

  @Test
  void coloursTellALabelFromACall() {
    At at = at("$print of 1 + of ; c");
    assertThat(at.features.colours(new Span(0, at.text.length())))
        .extracting(Colour::type)
        .containsExactly(
            Colour.Type.FUNCTION,
            Colour.Type.TYPE,
            Colour.Type.NUMBER,
            Colour.Type.OPERATOR,
            Colour.Type.FUNCTION,
            Colour.Type.COMMENT);
  }

  @Test
  void everyFeatureAnswersAtEachKeystrokeAndAfterEachDeletion() {
    for (int end = 0; end < PROGRAM.length(); end++) {
      for (String rest : List.of("", PROGRAM.substring(end + 1))) {
        At at = at(PROGRAM.substring(0, end) + "$" + rest);
        VoidFeatures features = at.features;
        assertThatCode(
                () -> {
                  features.snapshot().diagnostics();
                  features.hover(at.offset);
                  features.definitions(at.offset);
                  features.occurrences(at.offset);
                  features.signatures(at.offset);
                  features.outline();
                  features.calls(at.offset, false);
                  features.folds();
                  features.inlineValues(at.offset);
                  assertThat(features.completions(at.offset))
                      .allMatch(offer -> offer.replaced().end() == at.offset);
                  assertThat(features.selections(at.offset))
                      .isNotEmpty()
                      .allMatch(span -> span.touches(at.offset));
                  assertThat(features.colours(new Span(0, at.text.length())))
                      .allMatch(piece -> piece.span().length() > 0);
                })
            .as(at.text)
            .doesNotThrowAnyException();
      }
    }
  }

  @Test
  void oneServerTellsTheLanguagesApart() {
    try (LspClient client = LspClient.start().initialize()) {
      client.tell(
          "textDocument/didOpen",
          "{'textDocument': {'uri': 'untitled:a', 'languageId': 'void', 'version': 1, 'text': %s}}",
          "#x = 1 / 2\n#x.");
      assertThat(LspClient.errorCodes(client.diagnostics())).containsExactly("E104", "E106");
      client.open("untitled:b", "var x;\nx := 1.");
      String afterDot =
          "{'textDocument': {'uri': %s}, 'position': {'line': 1, 'character': 3}, 'context': {'triggerKind': 2, 'triggerCharacter': '.'}}";
      assertThat(
              Wire.each(
                  client.request("textDocument/completion", afterDot, "untitled:a"),
                  "result",
                  "textEdit.newText"))
          .contains("floor");
      assertThat(
              Wire.each(
                  client.request("textDocument/completion", afterDot, "untitled:b"),
                  "result",
                  "label"))
          .isEmpty();
      assertThat(
              Wire.text(
                  client.requestAt("prepareRename", "untitled:a", 0, 0), "result.placeholder"))
          .isEqualTo("x");
    }
  }
}
