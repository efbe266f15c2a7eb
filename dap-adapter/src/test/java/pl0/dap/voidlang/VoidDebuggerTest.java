package pl0.dap.voidlang;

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

/** Debugs Void through the protocol. */
class VoidDebuggerTest {
  private static final String PROGRAM =
      """
      fun square(of #n) {
        local #total = #n * #n
        return #total
      }
      #total = 0
      #box = [items: (1 | "$two" | [deep: True])]
      for each \\i in (range from 1 to 4) do {
        #total = #total + square of #i
        print #total
      }
      print "done"
      """;

  @TempDir Path folder;
  private final DapClient client = new DapClient();
  private Path file;

  @AfterEach
  void close() {
    client.close();
  }

  private void enter(String program, String moreArguments) {
    file = TestFiles.write(folder.resolve("a.void"), program);
    client.enter(file, moreArguments);
  }

  private List<String> moves(String... commands) {
    return Stream.of(commands).map(client::move).toList();
  }

  @Test
  void stepsGoIntoBlocksAndOverCalls() {
    enter(PROGRAM, "");
    assertThat(
            moves(
                "next",
                "next",
                "next",
                "next",
                "next",
                "next",
                "stepIn",
                "next",
                "stepOut",
                "stepBack",
                "stepBack"))
        .containsExactly(
            "step main:5",
            "step main:6",
            "step main:7",
            "step main:8",
            "step main:9",
            "step main:8",
            "step square:2",
            "step square:3",
            "step main:9",
            "step square:3",
            "step square:2");
    assertThat(client.evaluate("#n")).isEqualTo("2");
    assertThat(client.finish()).isZero();
    assertThat(client.output("stdout")).isEqualTo("1\n5\n14\ndone\n");
  }

  @Test
  void conditionsLogpointsAndReverseContinue() {
    enter(PROGRAM, "");
    client.breakpoints(
        file,
        "[{'line': 1, 'condition': '#n >= 2'}, {'line': 9, 'logMessage': '{#i}: {#box.#items.1} {square of 3}'}, {'line': 11}]");
    assertThat(moves("continue", "continue", "continue", "reverseContinue", "reverseContinue"))
        .containsExactly(
            "breakpoint square:2",
            "breakpoint square:2",
            "breakpoint main:11",
            "breakpoint square:2",
            "breakpoint square:2");
    assertThat(client.evaluate("(#n | #total)")).isEqualTo("(2|1)");
    assertThat(client.move("reverseContinue")).isEqualTo("entry main:1");
    assertThat(client.output("console")).isEqualTo("1: $two 9\n2: $two 9\n3: $two 9\n");
  }

  @Test
  void theScopeStackAndValuesThatUnfold() {
    enter(PROGRAM, "");
    client.request(
        "setFunctionBreakpoints", "{'breakpoints': [{'name': 'square', 'hitCondition': '2'}]}");
    assertThat(moves("continue", "next", "next"))
        .containsExactly("function breakpoint square:1", "step square:2", "step square:3");
    assertThat(each(client.scopes(0), "scopes", "name"))
        .containsExactly("Locals", "From block, line 7", "Globals");
    assertThat(client.variables(client.scope(0, "Locals"))).containsExactly("#n = 2", "#total = 4");
    assertThat(client.variables(client.scope(0, "Globals"))).contains("#total (shadowed) = 1");
    assertThat(client.variables(client.scope(1, "Globals"))).contains("#total = 1");
    assertThat(
            text(
                client.request(
                    "evaluate",
                    "{'expression': '(#total | #n)', 'frameId': %s}",
                    Wire.at(client.frame(1), "id")),
                "result"))
        .isEqualTo("(1|undefined)");

    int box =
        Integer.parseInt(
            text(
                client.request("evaluate", "{'expression': '#box', 'context': 'watch'}"),
                "variablesReference"));
    JsonElement items =
        Wire.at(client.request("variables", "{'variablesReference': %s}", box), "variables.0");
    assertThat(text(items, "evaluateName")).isEqualTo("#box.#items");
    assertThat(client.variables(Integer.parseInt(text(items, "variablesReference"))))
        .containsExactly("0 = 1", "1 = \"$two\"", "2 = [deep: True]");
    String hover =
        "{'expression': 'n', 'context': 'hover', 'line': 2, 'column': 19, 'source': {'path': %s}}";
    assertThat(text(client.request("evaluate", hover, file.toString()), "result")).isEqualTo("2");
  }

  @Test
  void aWatchCannotChangeTheRun() {
    enter(
        "fun bump() #n = #n + 1\nfun endless() while True {}\n#n = 1\n#v = (1 | 2)\nprint (#n | #v)\n",
        "");
    moves("next", "next", "next", "next");
    assertThat(Stream.of("bump", "#v.add 3", "print 1", "input", "(#v.0 = 5)"))
        .allMatch(watch -> client.evaluate(watch).contains("does not let"));
    assertThat(client.evaluate("endless")).contains("too long");
    assertThat(client.evaluate("1 +")).contains("missing");
    client.finish();
    assertThat(client.output("stdout")).isEqualTo("(1|(1|2))\n");
  }

  @Test
  void aChangeOutlastsReplaysAndDiscardsTheFuture() {
    enter(PROGRAM, "");
    client.breakpoints(file, "[{'line': 9}]");
    moves("continue", "continue", "reverseContinue");
    assertThat(client.evaluate("#total = 100")).isEqualTo("100");
    moves("continue", "continue", "reverseContinue");
    assertThat(client.evaluate("#total")).isEqualTo("104");
    assertThat(client.output("stdout")).isEqualTo("1\n100\n104\n");
  }

  @Test
  void itStopsOnAThrowWithTheFramesIntact() {
    enter("fun fail(_ #x) throw \"bad \" + #x\ntry fail 1 catch #e print #e\nfail 2\n", "");
    client.request("setExceptionBreakpoints", "{'filters': ['throw']}");
    assertThat(client.move("continue")).isEqualTo("exception fail:1");
    assertThat(text(client.request("exceptionInfo", "{}"), "breakMode")).isEqualTo("always");
    assertThat(client.move("continue")).isEqualTo("exception fail:1");
    assertThat(text(client.stop, "text")).endsWith("bad 2");
    assertThat(client.evaluate("#x")).isEqualTo("2");
    assertThat(moves("stepBack", "stepBack", "continue"))
        .containsExactly("step fail:1", "step main:3", "exception fail:1");
    assertThat(client.finish()).isEqualTo(99);
    assertThat(client.output("stdout")).isEqualTo("bad 1\n");
  }

  @Test
  void inputIsAskedForOnce() {
    enter("#name = input\n#rest = input\nprint #name + #rest\n", "");
    client.breakpoints(file, "[{'line': 3}]");
    client.request("continue", "{'threadId': 1}");
    client.event("pl0/inputNeeded");
    client.evaluate("Ada L");
    client.event("pl0/inputNeeded");
    client.evaluate(":eof");
    assertThat(client.awaitStop()).isEqualTo("breakpoint main:3");
    assertThat(moves("reverseContinue", "continue"))
        .containsExactly("entry main:1", "breakpoint main:3");
    client.finish();
    assertThat(client.output("stdout")).isEqualTo("Ada Lundefined\n");
  }

  @Test
  void aHundredThousandCallsDeep() {
    enter(
        "fun down(from #n) {\n  if (#n == 0)\n    return 0\n  return 1 + down from #n - 1\n}\nprint (down from +input)\n",
        ", 'input': '100000'");
    client.breakpoints(file, "[{'line': 3}]");
    assertThat(client.move("continue")).isEqualTo("breakpoint down:3");
    assertThat(text(client.request("stackTrace", "{'threadId': 1, 'levels': 20}"), "totalFrames"))
        .isEqualTo("100002");
    assertThat(client.variables(client.scope(90_000, "Locals"))).containsExactly("#n = 90000");
    assertThat(moves("stepBack", "stepBack")).containsExactly("step down:2", "step down:4");
    assertThat(client.evaluate("#n")).isEqualTo("1");
    client.breakpoints(file, "[]");
    client.finish();
    assertThat(client.output("stdout")).isEqualTo("100000\n");
  }

  @Test
  void anEndlessLoopCanBePaused() {
    enter("while True {}\n", "");
    client.request("continue", "{'threadId': 1}");
    assertThat(client.move("pause")).isEqualTo("pause main:1");
  }

  @Test
  void aBreakpointMovesToTheStatementThatItsLineIsAbout() {
    enter(
        "if False {\n  ; nothing\n} else {\n\n  print 1 +\n    2\n}\n#f = fun ()\n  print 3\n; end\n",
        "");
    assertThat(
            each(
                client.breakpoints(
                    file,
                    "[{'line': 2}, {'line': 3}, {'line': 4}, {'line': 6}, {'line': 8}, {'line': 10}]"),
                "breakpoints",
                "line"))
        .containsExactly("", "5", "5", "5", "9", "");
  }
}
