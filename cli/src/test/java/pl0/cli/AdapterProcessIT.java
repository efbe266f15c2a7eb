package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static pl0.base.testing.Wire.text;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl0.base.testing.TestFiles;
import pl0.dap.testing.DapClient;

/** The adapter's life cycle, and the order of its messages. */
class AdapterProcessIT {
  private final DapClient client = new DapClient(Pl0.command(Pl0.ROOT, "dap"));

  @TempDir Path folder;

  @AfterEach
  void stop() {
    client.close();
  }

  private Path program(String source) {
    return TestFiles.write(folder.resolve("a.pl0"), source);
  }

  @Test
  void responsesComeBeforeTheirEventsWhateverTheOrderOfLaunching() {
    Path program = program("begin\n! 1;\n! 2\nend.");
    client.request(
        "initialize", "{'adapterID': 'pl0', 'linesStartAt1': false, 'columnsStartAt1': false}");
    assertThat(text(client.breakpoints(program, "[{'line': 1}]"), "breakpoints.0.verified"))
        .isEqualTo("true");
    client.request("setExceptionBreakpoints", "{'filters': []}");
    client.request("configurationDone", "{}");
    client.request("launch", "{'program': %s}", program.toString());
    assertThat(client.awaitStop()).isEqualTo("breakpoint main:1");
    int scope = client.scope(0, "Machine");
    client.move("next");
    assertThat(text(client.attempt("variables", "{'variablesReference': %s}", scope), "message"))
        .contains("no longer valid");
    client.finish();
    client.event("terminated");
    client.request("disconnect", "{}");
    assertThat(Pl0.awaitExit(client.wire.process)).isZero();
    assertThat(
            client.wire.history.stream()
                .map(message -> text(message, "command") + text(message, "event")))
        .containsSubsequence(
            "initialize",
            "initialized",
            "launch",
            "stopped",
            "next",
            "output",
            "stopped",
            "continue",
            "output",
            "exited",
            "terminated",
            "disconnect");
  }

  @Test
  void anEndlessLoopObeys() {
    Path program = program("var i;\nwhile 1 = 1 do\n  i := i + 1.");
    client.enter(program, "").request("continue", "{'threadId': 1}");
    assertThat(text(client.request("threads", "{}"), "threads.0.id")).isEqualTo("1");
    assertThat(client.move("pause")).startsWith("pause");
    client.request("continue", "{'threadId': 1}");
    client.breakpoints(program, "[{'line': 3}]");
    assertThat(client.awaitStop()).isEqualTo("breakpoint main:3");
    client.breakpoints(program, "[]");
    client.request("continue", "{'threadId': 1}");
    assertThat(client.move("restart")).isEqualTo("entry main:2");
    assertThat(client.evaluate("i")).isEqualTo("0");
    client.request("continue", "{'threadId': 1}");
    client.request("terminate", "{}");
    client.event("terminated");
  }

  @Test
  void endlessOutputIsBatchedAndHeldBack() throws IOException {
    client.enter(program("while 1 = 1 do ! 123456789."), "").request("continue", "{'threadId': 1}");
    client.wire.await(message -> text(message, "body.output").contains("runs more slowly"));
    client.move("pause");
    assertThat(client.output("stdout").length() / client.wire.history.size())
        .as("characters per message")
        .isGreaterThan(1000);
    client.wire.process.getOutputStream().close();
    assertThat(Pl0.awaitExit(client.wire.process)).isZero();
  }

  @Test
  void aFailedLaunchSaysWhy() {
    client.request("initialize", "{'adapterID': 'pl0'}");
    assertThat(
            text(
                client.attempt("launch", "{'program': %s}", program("begin\n! x end.").toString()),
                "message"))
        .contains("a.pl0:2:3: `x` is not declared");
    assertThat(
            text(
                client.attempt(
                    "launch", "{'program': %s, 'dialect': 'classic'}", program("! 1.").toString()),
                "message"))
        .contains("E19");
    assertThat(text(client.attempt("launch", "{'program': 'absent.pl0'}"), "message"))
        .contains("no such file");
    assertThat(text(client.attempt("launch", "{}"), "message")).contains("needs `program`");
    assertThat(text(client.attempt("stackTrace", "{'threadId': 1}"), "message"))
        .contains("no program is running");
    assertThat(text(client.attempt("attach", "{}"), "success")).isEqualTo("false");
  }

  @Test
  void noDebugStopsForNothing() {
    Path program = program("begin ! 1; ! 1 / 0 end.");
    client.request("initialize", "{'adapterID': 'pl0'}");
    client.request(
        "launch", "{'program': %s, 'noDebug': true, 'stopOnEntry': true}", program.toString());
    client.breakpoints(program, "[{'line': 1}]");
    client.request("configurationDone", "{}");
    assertThat(text(client.event("exited"), "exitCode")).isEqualTo("206");
  }
}
