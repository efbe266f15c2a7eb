package pl0.dap.pl0;

import static org.assertj.core.api.Assertions.assertThat;
import static pl0.base.testing.Wire.each;
import static pl0.base.testing.Wire.text;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl0.base.testing.TestFiles;
import pl0.base.testing.Wire;
import pl0.dap.testing.DapClient;

/** Debugging scenarios, against the real adapter. */
class DebuggerTest {
  private static final String RECURSIVE =
      """
      const k = 7; var n, x;
      procedure p;
        var x;
        procedure q;
        begin
          if n > 0 then begin n := n - 1; call p end;
          ! x
        end;
      begin
        x := n;
        call q
      end;
      begin
        n := 2;
        call p;
        x := 9
      end.
      """;
  private static final String COUNTING =
      "var i, sum;\nwhile i < 9 do\nbegin\n  i := i + 1;\n  sum := sum + i / 5\nend.";

  private final DapClient client = new DapClient();

  @TempDir Path folder;

  @AfterEach
  void stop() {
    client.close();
  }

  private Path enter(String source, String moreArguments) {
    Path program = TestFiles.write(folder.resolve("a.pl0"), source);
    client.enter(program, moreArguments);
    return program;
  }

  @Test
  void stepsAreRightUnderRecursion() {
    enter(RECURSIVE, "");
    assertThat(
            Stream.of(
                    "next",
                    "stepIn",
                    "next",
                    "stepIn",
                    "next",
                    "next",
                    "next",
                    "next",
                    "stepBack",
                    "stepBack",
                    "stepOut",
                    "stepOut",
                    "stepOut",
                    "next")
                .map(client::move))
        .containsExactly(
            "step main:15",
            "step p:10",
            "step p:11",
            "step q:6",
            "step q:6",
            "step q:6",
            "step q:7",
            "step q:8",
            "step q:7",
            "step p:12",
            "step q:7",
            "step p:12",
            "step main:16",
            "step main:17");
    assertThat(client.evaluate("x")).isEqualTo("9");
    assertThat(client.finish()).isZero();
    assertThat(client.output("stdout")).isEqualTo("0\n1\n2\n");
  }

  @Test
  void scopesFollowTheStaticChain() {
    client.breakpoints(enter(RECURSIVE, ""), "[{'line': 7}]");
    assertThat(client.move("continue")).isEqualTo("breakpoint q:7");
    assertThat(each(client.request("stackTrace", "{'threadId': 1}"), "stackFrames", "name"))
        .containsExactly("q", "p", "q", "p", "q", "p", "main");
    assertThat(each(client.scopes(2), "scopes", "name"))
        .containsExactly("Locals", "Enclosing: p", "Globals", "Constants", "Machine");
    assertThat(client.variables(client.scope(2, "Enclosing: p"))).containsExactly("x = 1");
    assertThat(client.variables(client.scope(2, "Globals")))
        .containsExactly("n = 0", "x (shadowed) = 0");
    assertThat(
            text(
                client.request(
                    "evaluate",
                    "{'expression': 'x * k', 'context': 'watch', 'frameId': %s}",
                    Wire.at(client.frame(4), "id")),
                "result"))
        .isEqualTo("14");
    client.request("stepIn", "{'threadId': 1, 'granularity': 'instruction'}");
    client.awaitStop();
    assertThat(client.variables(client.scope(0, "Machine")))
        .containsExactly(
            "P = 14",
            "B = 24",
            "T = 27",
            "[24] static link = 20",
            "[25] dynamic link = 20",
            "[26] return address = 20",
            "[27] operand = 0");
    assertThat(
            client.evaluate("n # 0")
                + client.evaluate("1 / n")
                + client.evaluate("y")
                + client.evaluate("1 +"))
        .startsWith("falsedivision by zero`y` is not declared hereexpected a number");
    assertThat(
            each(
                client.request("completions", "{'text': '1 + ', 'column': 5}"), "targets", "label"))
        .containsExactly("x", "k", "n");
  }

  @Test
  void breakpointsMoveOrSayWhyNot() {
    Path program = enter(RECURSIVE, "");
    JsonElement answers =
        client.breakpoints(
            program,
            "[{'line': 2}, {'line': 6, 'column': 39}, {'line': 10, 'condition': 'zz > 1'}, {'line': 10, 'hitCondition': 'often'}, {'line': 99}]");
    assertThat(each(answers, "breakpoints", "verified"))
        .containsExactly("true", "true", "false", "false", "false");
    assertThat(each(answers, "breakpoints", "line")).startsWith("10", "6");
    assertThat(each(answers, "breakpoints", "column")).startsWith("3", "37");
    assertThat(text(answers, "breakpoints.2.message")).contains("`zz`");
    client.breakpoints(program, "[]");
    client.request(
        "setFunctionBreakpoints", "{'breakpoints': [{'name': 'P', 'condition': 'n = 0'}]}");
    client.request(
        "setInstructionBreakpoints",
        "{'breakpoints': [{'instructionReference': '13', 'offset': 1}]}");
    assertThat(client.move("continue")).isEqualTo("function breakpoint p:10");
    assertThat(client.move("continue")).isEqualTo("instruction breakpoint q:7");
    JsonElement code =
        client.request(
            "disassemble",
            "{'memoryReference': '0', 'instructionOffset': -1, 'instructionCount': 40}");
    assertThat(each(code, "instructions", "instruction"))
        .hasSize(40)
        .element(15)
        .asString()
        .startsWith("opr 0 15");
    assertThat(text(code, "instructions.15.line")).isEqualTo("7");
  }

  @Test
  void hitCountsAndLogpointsHoldInBothDirections() {
    client.breakpoints(
        enter(COUNTING, ""),
        "[{'line': 4, 'hitCondition': '%% 3'}, {'line': 5, 'condition': 'i < 3', 'logMessage': 'twice {i} is {2 * i} $1'}]");
    assertThat(
            Stream.of("continue", "continue", "reverseContinue", "reverseContinue", "continue")
                .map(move -> client.move(move) + " " + client.evaluate("i")))
        .containsExactly(
            "breakpoint main:4 2",
            "breakpoint main:4 5",
            "breakpoint main:4 2",
            "entry main:2 0",
            "breakpoint main:4 2");
    assertThat(client.output("console")).isEqualTo("twice 1 is 2 $1\ntwice 2 is 4 $1\n");
  }

  @Test
  void aDataBreakpointStopsOnChangesOnly() {
    enter(COUNTING, "");
    String id =
        text(
            client.request(
                "dataBreakpointInfo",
                "{'variablesReference': %s, 'name': 'sum'}",
                client.scope(0, "Globals")),
            "dataId");
    client.request("setDataBreakpoints", "{'breakpoints': [{'dataId': %s}]}", id);
    assertThat(
            Stream.of("continue", "continue", "reverseContinue")
                .map(move -> client.move(move) + " " + text(client.stop, "text")))
        .containsExactly(
            "data breakpoint main:2 sum changed from 0 to 1",
            "data breakpoint main:2 sum changed from 1 to 2",
            "data breakpoint main:2 sum changed from 0 to 1");
  }

  @Test
  void inputIsAskedForOnceUntilThePastIsChanged() {
    client.breakpoints(
        enter("var a, b;\nbegin\n  ! 0;\n  ? a;\n  ! a + b\nend.", ""), "[{'line': 6}]");
    client.request("continue", "{'threadId': 1}");
    assertThat(text(client.event("pl0/inputNeeded"), "variable")).isEqualTo("a");
    client.evaluate("five");
    assertThat(text(client.event("pl0/inputNeeded"), "prompt"))
        .contains("`five` is not an integer");
    client.evaluate("5");
    assertThat(
            List.of(
                client.awaitStop(),
                client.move("reverseContinue"),
                client.move("continue"),
                client.move("reverseContinue"),
                client.move("next")))
        .containsExactly(
            "breakpoint main:6",
            "entry main:3",
            "breakpoint main:6",
            "entry main:3",
            "step main:4");
    client.request(
        "setVariable",
        "{'variablesReference': %s, 'name': 'b', 'value': '10 * 10'}",
        client.scope(0, "Globals"));
    client.request("continue", "{'threadId': 1}");
    client.event("pl0/inputNeeded");
    client.request("pl0/input", "{'text': '7'}");
    client.awaitStop();
    assertThat(
            List.of(
                client.move("reverseContinue"),
                client.evaluate("b"),
                client.move("continue"),
                client.evaluate("b")))
        .containsExactly("entry main:3", "0", "breakpoint main:6", "100");
    assertThat(client.output("stdout")).isEqualTo("0\n5\n107\n");
    assertThat(client.output("console")).contains("an integer for a");
  }

  @Test
  void anErrorStopsWithItsFramesAndCanBeMended() {
    enter(
        "var d;\nprocedure p;\n  ! 6 / d;\nbegin ? d; call p; d := 0; call p end.", ", 'input': 0");
    assertThat(client.move("continue")).isEqualTo("exception p:3");
    assertThat(text(client.request("exceptionInfo", "{'threadId': 1}"), "description"))
        .isEqualTo("division by zero");
    client.move("stepBack");
    assertThat(client.evaluate("d := 2")).isEqualTo("2");
    assertThat(client.move("continue")).isEqualTo("exception p:3");
    assertThat(client.finish()).isEqualTo(206);
    assertThat(client.output("stdout") + client.output("stderr"))
        .isEqualTo("3\na.pl0:3: run-time error: division by zero\n");
  }

  @Test
  void overflowStopsOnRequest() {
    TestFiles.write(folder.resolve("in.txt"), "65536");
    enter(
        "var a;\nbegin ? a; ! -2147483648;\n! a * a end.",
        ", 'inputFile': '" + folder.resolve("in.txt") + "'");
    client.request("setExceptionBreakpoints", "{'filters': ['overflow']}");
    assertThat(client.move("continue")).isEqualTo("exception main:3");
    assertThat(text(client.request("exceptionInfo", "{'threadId': 1}"), "description"))
        .contains("4294967296");
    assertThat(client.finish()).isZero();
  }

  @Test
  void showsParametersArraysAndResults() {
    Path program =
        enter(
            "var m[2][1:3], g;\nfunction f(a; var b);\nbegin f := a; b := 4\nend;\ng := f(5, m[1][2]) + 1.",
            "");
    client.breakpoints(program, "[{'line': 4}]");
    client.move("continue");
    assertThat(client.variables(client.scope(0, "Locals")))
        .containsExactly("a = 5", "b = 4", "f (result) = 5");
    JsonElement rows =
        client.request(
            "variables",
            "{'variablesReference': %s, 'start': 1, 'count': 1}",
            Wire.at(client.request("evaluate", "{'expression': 'm'}"), "variablesReference"));
    assertThat(client.variables(Wire.at(rows, "variables.0.variablesReference").getAsInt()))
        .containsExactly("[1] = 0", "[2] = 4", "[3] = 0");
    assertThat(client.move("stepOut")).isEqualTo("step main:5");
    assertThat(client.variables(client.scope(0, "Machine"))).endsWith("[11] operand = 5");
  }

  @Test
  void pcodeIsDebuggedByLine() {
    Path program =
        TestFiles.write(folder.resolve("a.pcode"), "int 0 4\n; store\nlit 0 8\nsto 0 3\nopr 0 0\n");
    client.enter(program, "").breakpoints(program, "[{'line': 2}]");
    assertThat(Stream.of("continue", "next", "next", "stepBack").map(client::move))
        .containsExactly("breakpoint main:3", "step main:4", "step main:5", "step main:4");
    assertThat(client.variables(client.scope(0, "Machine")))
        .endsWith("[4] variable = 0", "[5] operand = 8");
  }
}
