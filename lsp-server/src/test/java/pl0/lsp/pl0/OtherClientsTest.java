package pl0.lsp.pl0;

import static org.assertj.core.api.Assertions.assertThat;
import static pl0.base.testing.Wire.each;
import static pl0.base.testing.Wire.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl0.base.testing.TestFiles;
import pl0.base.testing.Wire;
import pl0.lsp.testing.LspClient;

/** What clients other than our own, and bad days, ask of the server. */
class OtherClientsTest {
  private static final String URI = "untitled:a";
  private static final String DOCUMENT = "'textDocument': {'uri': 'untitled:a'}";

  @TempDir Path folder;

  private static JsonObject execute(LspClient client, JsonElement command) {
    return client.request("workspace/executeCommand", "%s", command);
  }

  @Test
  void aPlainClientGetsCommandsThatTheServerCarriesOut() {
    try (LspClient client = LspClient.start()) {
      JsonObject greeting = client.request("initialize", "{'capabilities': {}}");
      client.open(URI, "! 6 * 7");
      JsonElement fix =
          Wire.at(
              client.request(
                  "textDocument/codeAction",
                  "{" + DOCUMENT + ", 'range': %s}",
                  LspClient.range(0, 7, 7)),
              "result.0");
      assertThat(text(fix, "edit")).isEmpty();
      execute(client, fix);
      assertThat(
              text(client.await("workspace/applyEdit"), "params.edit.changes.untitled:a.0.newText"))
          .isEqualTo(".");

      client.change(URI, 2, LspClient.edit(0, 7, 7, "."));
      JsonObject lenses = client.request("textDocument/codeLens", "{" + DOCUMENT + "}");
      assertThat(text(greeting, "result.capabilities.executeCommandProvider.commands"))
          .contains(each(lenses, "result", "command.command"))
          .contains(text(fix, "command"));
      execute(client, Wire.at(lenses, "result.0.command"));
      assertThat(text(client.await("window/showMessage"), "params.message")).isEqualTo("42");
      execute(client, fix);
      assertThat(text(client.await("window/showMessage"), "params.message"))
          .contains("has changed");
    }
  }

  @Test
  void badMessagesGetTheirErrorCodes() {
    try (LspClient client = LspClient.start().initialize()) {
      client.open(URI, "var x; ? x.");
      for (String method :
          List.of(
              "hover",
              "rename",
              "codeAction",
              "selectionRange",
              "inlineValue",
              "onTypeFormatting")) {
        for (String parameters :
            List.of("null", "{}", "7", "{" + DOCUMENT + "}", "{'textDocument': 'a'}")) {
          assertThat(text(client.request("textDocument/" + method, parameters), "error.code"))
              .as("%s %s", method, parameters)
              .isEqualTo("-32602");
        }
      }
      client.wire.send("{\"jsonrpc\": \"2.0\", \"id\": 99, \"method\": ");
      JsonObject refusal = client.wire.await(message -> message.has("error"));
      assertThat(text(refusal, "error.code") + " " + text(refusal, "id")).isEqualTo("-32700 null");
    }
  }

  @Test
  void everySpellingOfAFileAndItsOldVersionsFindTheProject() {
    TestFiles.write(folder.resolve("pl0.json"), "{\"dialect\": \"any\"}");
    try (LspClient client = LspClient.start().initialize()) {
      for (String uri :
          List.of(
              "file://localhost" + folder + "/a.pl0",
              "git:" + folder + "/a.pl0?%7B%22ref%22%3A%22~%22%7D")) {
        assertThat(LspClient.errorCodes(client.open(uri, "! 1"))).as(uri).isEmpty();
      }
    }
  }

  @Test
  void workspaceSymbolsFollowIncludeAndExclude() {
    TestFiles.write(
        folder.resolve("pl0.json"), "{\"include\": [\"*.txt\"], \"exclude\": [\"old\"]}");
    TestFiles.write(folder.resolve("a.txt"), "var taken; .");
    TestFiles.write(folder.resolve("old/b.pl0"), "var left; .");
    try (LspClient client =
        LspClient.start()
            .initialize("{'capabilities': {}, 'rootUri': %s}", folder.toUri().toString())) {
      assertThat(each(client.request("workspace/symbol", "{'query': ''}"), "result", "name"))
          .containsExactly("taken");
    }
  }

  @Test
  void enterIndentsForAnyEditor() {
    try (LspClient client = LspClient.start().initialize()) {
      client.open(URI, "while 1 = 1 do\n    begin\n");
      JsonObject answer =
          client.request(
              "textDocument/onTypeFormatting",
              "{"
                  + DOCUMENT
                  + ", 'position': {'line': 2, 'character': 0}, 'ch': '\\n', 'options': {'tabSize': 4, 'insertSpaces': true}}");
      assertThat(each(answer, "result", "newText")).containsExactly("", "    ");
    }
  }
}
