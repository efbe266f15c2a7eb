package pl0.lsp.pl0;

import static org.assertj.core.api.Assertions.assertThat;
import static pl0.base.testing.Wire.at;
import static pl0.base.testing.Wire.json;
import static pl0.base.testing.Wire.text;
import static pl0.lsp.testing.LspClient.edit;
import static pl0.lsp.testing.LspClient.errorCodes;
import static pl0.lsp.testing.LspClient.range;

import com.google.gson.JsonObject;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl0.base.testing.TestFiles;
import pl0.lsp.testing.LspClient;

/** Synchronisation, diagnostics and settings, against the real server. */
class DocumentsOverTheWireTest {
  private static final String URI = "untitled:Untitled-1";

  private final LspClient client = LspClient.start();

  @AfterEach
  void stop() {
    client.close();
  }

  @Test
  void diagnosticsCarryTheVersionAndAreCleared() {
    JsonObject first = client.initialize().open(URI, "! x.");
    assertThat(text(first, "version")).isEqualTo("1");
    assertThat(errorCodes(first)).containsExactly("E11");
    client.change(URI, 7, edit(0, 2, 3, "1"));
    assertThat(client.diagnostics())
        .isEqualTo(json("{'uri': %s, 'version': 7, 'diagnostics': []}", URI));
    client.change(URI, 8, json("{'text': '! y.'}"));
    assertThat(errorCodes(client.diagnostics())).containsExactly("E11");
    client.tell("textDocument/didClose", "{'textDocument': {'uri': %s}}", URI);
    assertThat(text(client.diagnostics(), "diagnostics")).isEqualTo("[]");
  }

  @Test
  void countsUtf16UnitsAndEveryLineEnd() {
    JsonObject published = client.initialize().open(URI, "begin\r! 1;\r\n! 2;\n{😀} ! x end.");
    assertThat(at(published, "diagnostics.0.range")).isEqualTo(range(3, 7, 8));
    client.change(URI, 2, edit(3, 7, 8, "3"));
    assertThat(errorCodes(client.diagnostics())).isEmpty();
  }

  @Test
  void batchedChangesBuildOnEachOtherAndAreClamped() {
    assertThat(at(client.initialize().open(URI, "! 1"), "diagnostics.0.range"))
        .isEqualTo(range(0, 3, 3));
    client.change(
        URI, 2, edit(0, 0, 0, "const a = 1;\n"), edit(1, 2, 99, "a"), edit(50, 0, 0, "."));
    assertThat(errorCodes(client.diagnostics())).isEmpty();
    assertThat(text(client.requestAt("hover", URI, 99, 99), "result")).isEqualTo("null");
  }

  @Test
  void aRequestSeesTheEditsBeforeItAndNoLaterOnes() {
    client.initialize().open(URI, "const a = 0; ! a.");
    List<Integer> requests = new ArrayList<>();
    for (int value = 1; value <= 9; value++) {
      client.change(URI, value + 1, edit(0, 10, 11, Integer.toString(value)));
      requests.add(
          client.ask(
              "textDocument/hover",
              "{'textDocument': {'uri': %s}, 'position': {'line': 0, 'character': 15}}",
              URI));
    }
    client.tell("$/cancelRequest", "{'id': %s}", requests.get(8));
    for (int value = 1; value <= 8; value++) {
      assertThat(text(client.response(requests.get(value - 1)), "result.contents.value"))
          .contains("const a = " + value);
    }
    assertThat(client.response(requests.get(8)).toString()).containsAnyOf("const a = 9", "-32800");
    assertThat(text(client.requestAt("hover", URI, 0, 15), "result.contents.value"))
        .contains("const a = 9");
  }

  @Test
  void knowsAFileUnderEitherSpellingAndAnswersInTheClients() {
    client.initialize().open("file:///c%3A/a%20b.pl0", "var x; begin x := ; ! x end");
    assertThat(at(client.requestAt("definition", "file:///C:/a%20b.pl0", 0, 22), "result"))
        .isEqualTo(json("[{'uri': 'file:///c%%3A/a%%20b.pl0', 'range': %s}]", range(0, 4, 5)));
  }

  @Test
  void aDialectSwitchRefreshesEveryFile() {
    client.initialize(
        "{'capabilities': {}, 'initializationOptions': {'pl0': {'dialect': 'classic'}}}");
    assertThat(errorCodes(client.open(URI, "! 1."))).containsExactly("E19");
    assertThat(errorCodes(client.open("git:/b.pl0?x", "! 2."))).containsExactly("E19");
    for (String shape : List.of("null", "[]", "[null]", "{}", "7", "{'other': 1}")) {
      client.tell("workspace/didChangeConfiguration", "{'settings': " + shape + "}");
    }
    client.tell("workspace/didChangeConfiguration", "{'settings': {'pl0': {'dialect': 'fancy'}}}");
    assertThat(text(client.await("window/showMessage"), "params.message"))
        .contains("`fancy`", "classic, extended");
    client.tell(
        "workspace/didChangeConfiguration", "{'settings': {'pl0': {'dialect': 'extended'}}}");
    assertThat(errorCodes(client.diagnostics())).isEmpty();
    assertThat(errorCodes(client.diagnostics())).isEmpty();
  }

  @Test
  void pullsSettingsWithoutWaitingForThem() {
    client.initialize("{'capabilities': {'workspace': {'configuration': true}}}");
    JsonObject stale = client.await("workspace/configuration");
    assertThat(errorCodes(client.open(URI, "! 1."))).isEmpty();
    client.tell("workspace/didChangeConfiguration", "{'settings': null}");
    answer(client.await("workspace/configuration"), "[{'dialect': 'classic'}]");
    assertThat(errorCodes(client.diagnostics())).containsExactly("E19");
    answer(stale, "[null]");
    client.change(URI, 2, edit(0, 2, 3, "2"));
    assertThat(errorCodes(client.diagnostics())).containsExactly("E19");
  }

  private void answer(JsonObject request, String result) {
    client.wire.send(
        json("{'jsonrpc': '2.0', 'id': %s, 'result': " + result + "}", request.get("id"))
            .toString());
  }

  @Test
  void followsTheProjectFile(@TempDir Path folder) {
    TestFiles.write(folder.resolve("pl0.json"), "{\"dialect\": \"classic\"}");
    assertThat(
            errorCodes(
                client
                    .initialize()
                    .open(folder.resolve("sub/unwritten.pl0").toUri().toString(), "! 1.")))
        .containsExactly("E19");
    TestFiles.write(folder.resolve("pl0.json"), "{\"dialekt\": \"classic\"}");
    client.tell("workspace/didChangeWatchedFiles", "{'changes': []}");
    assertThat(errorCodes(client.diagnostics())).containsExactly("E50");
  }
}
