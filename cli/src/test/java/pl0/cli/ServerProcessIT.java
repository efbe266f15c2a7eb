package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static pl0.base.testing.Wire.text;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl0.base.testing.Wire;
import pl0.lsp.testing.LspClient;

/** The server as a process: its streams, its life cycle and its end. */
class ServerProcessIT {
  @Test
  void enforcesTheLifeCycle() {
    try (LspClient client = new LspClient(Pl0.command(Pl0.ROOT, "lsp"))) {
      assertThat(text(client.requestAt("hover", "untitled:a", 0, 0), "error.code"))
          .isEqualTo("-32002");
      client.initialize();
      assertThat(text(client.request("initialize", "{'capabilities': {}}"), "error.code"))
          .isEqualTo("-32600");
      assertThat(text(client.requestAt("moniker", "untitled:a", 0, 0), "error.code"))
          .isEqualTo("-32601");
      assertThat(text(client.request("shutdown", "null"), "result")).isEqualTo("null");
      assertThat(text(client.requestAt("hover", "untitled:a", 0, 0), "error.code"))
          .isEqualTo("-32600");
      client.tell("exit", "null");
      assertThat(Pl0.awaitExit(client.wire.process)).isZero();
      assertThat(client.wire.log.join()).isEmpty();
    }
  }

  @Test
  void exitWithoutShutdownIsAFailure() {
    try (LspClient client = new LspClient(Pl0.command(Pl0.ROOT, "lsp")).initialize()) {
      client.tell("exit", "null");
      assertThat(Pl0.awaitExit(client.wire.process)).isEqualTo(1);
    }
  }

  @Test
  void endsWithItsInput() throws IOException {
    try (LspClient client = new LspClient(Pl0.command(Pl0.ROOT, "lsp")).initialize()) {
      client.wire.process.getOutputStream().close();
      assertThat(Pl0.awaitExit(client.wire.process)).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void endsWithTheEditorsProcess(boolean namedByFlag) throws IOException {
    Process editor = new ProcessBuilder("cat").start();
    ProcessBuilder command =
        namedByFlag
            ? Pl0.command(Pl0.ROOT, "lsp", "--stdio", "--clientProcessId=" + editor.pid())
            : Pl0.command(Pl0.ROOT, "lsp", "--stdio");
    try (LspClient client =
        new LspClient(command)
            .initialize(
                "{'processId': %s, 'capabilities': {}}", namedByFlag ? null : editor.pid())) {
      editor.destroy();
      assertThat(Pl0.awaitExit(client.wire.process)).isEqualTo(1);
    }
  }

  @Test
  void theJvmsOwnWarningsStayOffStdout() {
    ProcessBuilder command = Pl0.command(Pl0.ROOT, "lsp");
    command.environment().put("PL0_JAVA_OPTS", "-XX:+UseLargePages -XX:+PrintCommandLineFlags");
    try (LspClient client = new LspClient(command).initialize()) {
      assertThat(LspClient.errorCodes(client.open("untitled:a", "x."))).containsExactly("E11");
    }
  }

  @Test
  void speaksUtf8InTheCLocale() {
    ProcessBuilder command = Pl0.command(Pl0.ROOT, "lsp");
    command.environment().put("LC_ALL", "C");
    try (LspClient client = new LspClient(command).initialize()) {
      assertThat(
              text(client.open("file:///tmp/%E9%95%BF.pl0", "长度 := 1."), "diagnostics.0.message"))
          .contains("`长度`");
    }
  }

  @Test
  void survivesWhatItIsSent() {
    try (LspClient client = new LspClient(Pl0.command(Pl0.ROOT, "lsp")).initialize()) {
      assertThat(LspClient.errorCodes(client.open("untitled:deep", "! " + "(".repeat(200_000))))
          .containsExactly("E32");
      assertThat(LspClient.errorCodes(client.open("untitled:huge", " ".repeat((32 << 20) + 1))))
          .containsExactly("E49");
      client.wire.send("{not json");
      client.wire.send("[".repeat(100_000));
      client.tell("textDocument/didOpen", "{}");
      client.tell("window/workDoneProgress/cancel", "{'token': 1}");
      client.tell("$/setTrace", "{'value': 'off'}");
      assertThat(client.request("textDocument/hover", "{}").has("error")).isTrue();
      assertThat(text(client.requestAt("hover", "untitled:never-opened", 0, 0), "result"))
          .isEqualTo("null");
      assertThat(LspClient.errorCodes(client.open("untitled:fine", "! 1."))).isEmpty();
      client.tell("exit", "null");
      assertThat(client.wire.log.join()).doesNotContain("\tat ");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {180_000, 2_000_000})
  void runningOutOfMemoryIsSaidAndOtherFilesGoOn(int statements) {
    ProcessBuilder command = Pl0.command(Pl0.ROOT, "lsp");
    command.environment().put("PL0_JAVA_OPTS", "-Xmx32m");
    try (LspClient client = new LspClient(command).initialize()) {
      client.tell(
          "textDocument/didOpen",
          "{'textDocument': {'uri': 'untitled:big', 'languageId': 'pl0', 'version': 1, 'text': %s}}",
          IntStream.range(0, statements)
              .mapToObj(n -> "x:=x+" + n)
              .collect(Collectors.joining(";", "var x; begin ", " end.")));
      assertThat(text(client.await("window/showMessage"), "params.message")).contains("memory");
      client.tell(
          "textDocument/didOpen",
          "{'textDocument': {'uri': %s, 'languageId': 'pl0', 'version': 1, 'text': '! y.'}}",
          "untitled:a");
      JsonObject published =
          client.wire.await(message -> text(message, "params.uri").equals("untitled:a"));
      assertThat(Wire.each(published, "params.diagnostics", "code")).containsExactly("E11");
    }
  }
}
