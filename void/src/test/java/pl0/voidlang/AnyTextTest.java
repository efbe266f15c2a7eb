package pl0.voidlang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.running.Engine;
import pl0.base.running.Program;
import pl0.base.settings.FormatStyle;
import pl0.base.text.TextEdit;
import pl0.voidlang.language.VoidSnapshot;
import pl0.voidlang.syntax.Element;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;

/** No text crashes the tools, and formatting never changes what a program does. */
class AnyTextTest {
  private static final int SEEDS = Integer.getInteger("pl0.seeds", 6000);
  private static final Program.Options LIMITED =
      new Program.Options(null, false, 2000, Engine.INTERPRETER);
  private static final List<String> PIECES =
      Stream.concat(
              Stream.of(TokenKind.values()).map(TokenKind::spelling),
              Stream.of(
                  "#a",
                  "#",
                  "\\",
                  "\\x",
                  "f",
                  "of",
                  "_",
                  "print",
                  "for each",
                  "1",
                  ".0",
                  "1.5",
                  "\"",
                  "\"s\"",
                  "'",
                  "/",
                  "; c",
                  "\n",
                  "\n  ",
                  "\r",
                  "\t",
                  " ",
                  "elif",
                  "def",
                  "é",
                  "（",
                  "\uD83D",
                  "\u0000",
                  "`"))
          .toList();
  private static final List<String> PROGRAMS =
      Cases.in("rules.txt").stream()
          .map(Cases.Case::program)
          .filter(text -> !text.contains("00000"))
          .toList();

  static String damaged(int seed) {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(seed % 4 == 0 ? "" : PROGRAMS.get(random.nextInt(PROGRAMS.size())));
    for (int edits = text.isEmpty() ? 14 : 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      String piece =
          random.nextInt(3) == 0
              ? " \n".substring(random.nextInt(2)).substring(0, 1)
              : PIECES.get(random.nextInt(PIECES.size()));
      text.replace(
          at,
          at + random.nextInt(2) * random.nextInt(4),
          piece + (random.nextBoolean() ? " " : ""));
    }
    return text.toString();
  }

  @Test
  void anyTextHasALosslessTreeAndFixesThatApply() {
    for (int seed = 0; seed < SEEDS; seed++) {
      String text = damaged(seed);
      assertThatCode(
              () -> {
                VoidSnapshot snapshot = (VoidSnapshot) Cases.analyse(text);
                List<Token> leaves = new ArrayList<>();
                addLeaves(snapshot.syntax().program(), leaves);
                assertThat(leaves).isEqualTo(snapshot.syntax().tokens());
                StringBuilder rest = new StringBuilder(text);
                Stream.concat(
                        leaves.stream().map(Token::span), snapshot.syntax().comments().stream())
                    .forEach(
                        span -> rest.replace(span.start(), span.end(), " ".repeat(span.length())));
                assertThat(rest.toString()).isBlank();
                for (Diagnostic problem : snapshot.diagnostics()) {
                  assertThat(problem.fullMessage()).isNotBlank();
                  problem
                      .fixes()
                      .forEach(
                          fix ->
                              assertThat(TextEdit.applyAll(text, fix.edits())).isNotEqualTo(text));
                }
                assertThat(snapshot.tree().kind()).isEqualTo("Program");
                String indented =
                    TextEdit.applyAll(
                        text,
                        snapshot.indent(0, snapshot.source().lineCount() - 1, FormatStyle.NONE));
                assertThat(indented).isEqualToIgnoringWhitespace(text);
              })
          .as("seed %d: %s", seed, text)
          .doesNotThrowAnyException();
    }
  }

  private static void addLeaves(Element element, List<Token> leaves) {
    if (element instanceof Node node) {
      node.children().forEach(child -> addLeaves(child, leaves));
    } else {
      leaves.add((Token) element);
    }
  }

  @Test
  void formattingKeepsTheOutputAndHasNothingToDoTheSecondTime() {
    int changed = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      String text = damaged(seed);
      String formatted = Cases.formatted(text);
      if (!formatted.equals(text)) {
        changed++;
        Cases.Run before = Cases.run(text, LIMITED);
        Cases.Run after = Cases.run(formatted, LIMITED);
        assertThat(after.output()).as(text).isEqualTo(before.output());
        assertThat(after.result().status()).as(text).isEqualTo(before.result().status());
        assertThat(Cases.formatted(formatted)).as(text).isEqualTo(formatted);
      }
    }
    assertThat(changed).isGreaterThan(SEEDS / 20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(",
        "[a: ",
        "[",
        "{",
        "-",
        "!",
        "if (1) ",
        "fun () ",
        "fun (#a = ",
        "#a = ",
        "f 1 + ",
        "#a.f ",
        "f {",
        "try ",
        "return ",
        "while 1 { "
      })
  void nestingWithoutEndIsAnErrorAndNoCrash(String opener) {
    assertThat(Cases.analyse(opener.repeat(50_000) + "1").diagnostics())
        .filteredOn(problem -> problem.code().equals("E114"))
        .hasSize(1);
  }

  @Test
  void aThousandLevelsAndChainsOfAnyLengthWork() {
    String text =
        "print "
            + "(".repeat(1000)
            + "7"
            + ")".repeat(1000)
            + "\nprint 0"
            + " + 1".repeat(100_000)
            + "\nprint -2"
            + ".abs".repeat(100_000)
            + "\nif (False) print 0"
            + "\nelse if (False) print 0".repeat(50_000)
            + "\nelse print 3\n";
    assertThat(Cases.analyse(text).diagnostics()).isEmpty();
    assertThat(Cases.run(text, Engine.AUTO).output()).isEqualTo("7\n100000\n-2\n3\n");
  }

  @Test
  void aFunctionTooLongForOneMethodIsStillTranslated() {
    String text =
        "#sum = 0\nfun f() {\n"
            + "if (#sum >= 0) #sum = #sum + (1 | 2).1\n".repeat(2000)
            + "}\nf\nf\nf\nprint #sum\n";
    assertThat(Cases.run(text, Engine.JIT).output()).isEqualTo("12000\n");
  }

  @Test
  void noCatchTakesTheStepLimit() {
    Cases.Run run =
        Cases.run("while True {\n  try while True {}\n  catch #e print 1\n}\n", LIMITED);
    assertThat(run.output()).isEmpty();
    assertThat(run.result().failure().message().toString()).contains("after 2000 statements");
  }
}
