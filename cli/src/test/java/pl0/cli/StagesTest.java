package pl0.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pl0.cli.Pl0.inProcess;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.testing.RunnablePrograms;

/** The commands that show the tokens, the tree, the symbols and the steps of a run. */
class StagesTest {
  private static final String AWKWARD = "! '<b>&amp; \\ \"q\" \u001B ]]> \uFFFF'.";

  @Test
  void tokensAreTheLexersEvenWhereTheParserRepairs() {
    assertThat(
            inProcess("var size; (* c *) begn\n if size # 1 thn else 😀 size = 2", "tokens", "-")
                .out()
                .lines())
        .containsExactly(
            "1:1 Var var",
            "1:5 Ident size",
            "1:9 Semicolon ;",
            "1:19 Ident begn",
            "2:2 If if",
            "2:5 Ident size",
            "2:10 NotEqual #",
            "2:12 Number 1",
            "2:14 Ident thn",
            "2:18 Else else",
            "2:23 Bad 😀",
            "2:25 Ident size",
            "2:30 Equal =",
            "2:32 Number 2",
            "2:33 EndOfFile <eof>");
  }

  @Test
  void aColumnCountsCharactersOfItsOwnLine() {
    assertThat(inProcess("{😀}\n{😀😀} a {😀} b", "tokens", "-").out())
        .startsWith("2:6 Ident a\n2:12 Ident b\n");
  }

  @Test
  void tokensFailOnlyOnALexicalError() {
    assertThat(inProcess(") 3 := while", "tokens", "-").status()).isZero();
    assertThat(inProcess("! 1 @ 2.", "tokens", "-"))
        .satisfies(
            result -> assertThat(result.status()).isEqualTo(1),
            result -> assertThat(result.err()).contains("E44"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "! 1 - 2 - (3 + 4) * 5.|Write !(Binary -(Binary -(Number 1, Number 2), Binary *(Binary +(Number 3, Number 4), Number 5)))",
        "! -1 * 2.|Write !(Unary -(Binary *(Number 1, Number 2)))",
        "const k = 1; var a[k]; ? a[0].|Const k(Number 1), Var a(Dimension(Name k)), Read ?(Element a(Number 0))",
        "procedure p(a; var b); ; call p(1, x).|Procedure p(Parameter a, VarParameter b, Block), Call p(Number 1, Name x)",
        "if odd 1 then else if odd 2 then ! 3 else ! 4.|If(Unary odd(Number 1), Empty, If(Unary odd(Number 2), Write !(Number 3), Write !(Number 4)))",
        "var a, b: char; begin ; end.|Typed(Var a, Var b, Type char), Compound",
        "var i; for i := 2 downto 1 do i++.|Var i, For downto(Name i, Number 2, Number 1, Assign ++(Name i))",
        "var x; x := .|Var x, Assign :=(Name x, Missing)",
        "begin ! 1; ) ) ) ; ! 2 end.|Compound(Write !(Number 1), Error ) ) ), Write !(Number 2))"
      })
  void theTreeIsAbstract(String source, String outline) {
    JsonElement tree = JsonParser.parseString(inProcess(source, "ast", "--format=json", "-").out());
    assertThat(outline(tree.getAsJsonObject())).isEqualTo("Program(Block(" + outline + "))");
  }

  private static String outline(JsonObject node) {
    StringJoiner children = new StringJoiner(", ", "(", ")").setEmptyValue("");
    node.getAsJsonArray("children")
        .forEach(child -> children.add(outline(child.getAsJsonObject())));
    return node.get("kind").getAsString()
        + (node.has("text") ? " " + node.get("text").getAsString() : "")
        + children;
  }

  @Test
  void aTreeWithErrorsIsPrintedAndSoAreTheErrors() {
    Pl0.Result result = inProcess("! 1 + .", "ast", "-");
    assertThat(result.out())
        .isEqualTo(
            "Program\n  Block\n    Write !\n      Binary +\n        Number 1\n        Missing\n");
    assertThat(result.err()).contains("E24");
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void programTextStaysTextInEveryFormat() throws Exception {
    assertThat(inProcess(AWKWARD, "ast", "-").out()).doesNotContain("\u001B");
    assertThat(
            outline(
                JsonParser.parseString(inProcess(AWKWARD, "ast", "--format=json", "-").out())
                    .getAsJsonObject()))
        .contains(AWKWARD.substring(2, AWKWARD.length() - 1));
    assertThat(inProcess(AWKWARD, "ast", "--format=dot", "-").out())
        .contains("n3 [label=\"String\\n'<b>&amp;amp; \\\\ \\\"q\\\" \uFFFD ]]>", "n2 -> n3;");
    assertThat(picture(AWKWARD).getTextContent()).contains("'<b>&amp; \\ \"q\" \uFFFD ]]> \uFFFD'");
  }

  private static org.w3c.dom.Element picture(String source) throws Exception {
    byte[] svg = inProcess(source, "ast", "--format=svg", "-").out().getBytes(UTF_8);
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg))
        .getDocumentElement();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void boxesStayApartAndOnThePaper(int seed) throws Exception {
    org.w3c.dom.NodeList boxes =
        picture(RunnablePrograms.generate(seed, Dialect.ANY, 2)).getElementsByTagName("rect");
    Map<Integer, Integer> rowEnds = new HashMap<>();
    for (int i = 1; i < boxes.getLength(); i++) {
      int left = number(boxes.item(i), "x");
      assertThat(left).isGreaterThan(rowEnds.getOrDefault(number(boxes.item(i), "y"), 0));
      rowEnds.put(number(boxes.item(i), "y"), left + number(boxes.item(i), "width"));
    }
    assertThat(Collections.max(rowEnds.values())).isLessThan(number(boxes.item(0), "width"));
  }

  private static int number(org.w3c.dom.Node element, String attribute) {
    return Integer.parseInt(element.getAttributes().getNamedItem(attribute).getNodeValue());
  }

  @Test
  void aLongOrDeepChainStaysFlat() {
    assertThat(
            inProcess(
                    "! " + "(".repeat(200) + "1" + ("+ 1".repeat(40) + ")").repeat(200) + ".",
                    "ast",
                    "-")
                .out()
                .lines())
        .hasSizeGreaterThan(16_000)
        .allMatch(line -> line.length() < 3000);
    assertThat(inProcess("! 1" + " + 1".repeat(20_000) + ".", "ast", "-").out().lines())
        .hasSize(40_005)
        .allMatch(line -> line.length() < 20);
    assertThat(inProcess("if odd 1 then else ".repeat(5000) + ".", "ast", "-").out().lines())
        .hasSize(15_004)
        .allMatch(line -> line.length() < 20);
  }

  @Test
  void symbolsHaveTheirLevelAndAddressOrValue() {
    String source = "const k = 7; var x, a[3]; procedure p(n); var y; ; procedure q; ; .";
    assertThat(inProcess(source, "list", "--symbols", "-").out())
        .isEqualTo(
            """
        name     kind       level  address  value  block
        k        constant   0      -        7      main
        x        variable   0      3        -      main
        a[0..2]  array      0      4        -      main
        p        procedure  0      2        -      main
        n        parameter  1      -1       -      p
        y        variable   1      3        -      p
        q        procedure  0      5        -      main
        """);
    assertThat(inProcess(source, "list", "--symbols", "--cl0", "-").out())
        .containsPattern("parameter +1 +-16")
        .containsPattern("q +procedure +0 +0008");
  }

  @Test
  void aTraceShowsTheStateBeforeEachInstruction() {
    assertThat(inProcess("procedure p; ! 5; call p.", "run", "--trace", "-"))
        .isEqualTo(
            new Pl0.Result(
                0,
                "5\n",
                """
        P=0    B=1    T=0    jmp 0 6      []
        P=6    B=1    T=0    int 0 3      []
        P=7    B=1    T=3    cal 0 2      [0 0 0]
        P=2    B=4    T=3    int 0 3      [0 0 0]
        P=3    B=4    T=6    lit 0 5      [0 0 0 | 1 1 8]
        P=4    B=4    T=7    opr 0 15     [0 0 0 | 1 1 8 5]
        P=5    B=4    T=6    opr 0 0      [0 0 0 | 1 1 8]
        P=8    B=1    T=3    opr 0 0      [0 0 0]
        """));
  }

  @Test
  void aTraceEndsAtTheStepLimitAndShowsOnlyTheTopOfADeepStack() {
    assertThat(
            inProcess("procedure p; call p; call p.", "run", "--trace", "--max-steps=1000", "-")
                .err()
                .lines()
                .filter(line -> line.startsWith("P=")))
        .hasSize(1000)
        .allMatch(line -> line.length() < 400)
        .last()
        .asString()
        .contains("[... ");
  }

  @Test
  void bytecodeIsTracedToo(@TempDir Path folder) {
    inProcess("var x; x := 5.", "compile", "--out", folder.resolve("a.cl0"), "-");
    assertThat(inProcess("", "run", "--trace", folder.resolve("a.cl0")).err())
        .containsPattern("000D: 07 StoreVal +\\[0 @4 5]");
  }
}
