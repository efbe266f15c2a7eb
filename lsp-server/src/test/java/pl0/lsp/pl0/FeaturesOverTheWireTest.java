package pl0.lsp.pl0;

import static org.assertj.core.api.Assertions.assertThat;
import static pl0.base.testing.Wire.at;
import static pl0.base.testing.Wire.each;
import static pl0.base.testing.Wire.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl0.base.testing.TestFiles;
import pl0.lsp.testing.LspClient;

/** Each editing feature once, through the real protocol. */
class FeaturesOverTheWireTest {
  private static final String URI = "untitled:a";
  private static final String PROGRAM =
      """
      const k = 1; (* two
      lines *) var x;
      procedure add(n);
      begin
      x:=x + n
      end;
      begin x:=k; call add(x); ! zz end.
      """;

  private final LspClient client = LspClient.start();

  @TempDir Path folder;

  @BeforeEach
  void open() {
    client
        .initialize(
            """
        {'rootUri': %s, 'initializationOptions': {'inlayHints': true}, 'capabilities': {'textDocument': {
          'documentSymbol': {'hierarchicalDocumentSymbolSupport': true}}}}""",
            folder.toUri().toString())
        .open(URI, PROGRAM);
  }

  @AfterEach
  void stop() {
    client.close();
  }

  private JsonObject request(String method, String more, Object... arguments) {
    return client.request(
        "textDocument/" + method,
        "{'textDocument': {'uri': '" + URI + "'}" + more + "}",
        arguments);
  }

  @Test
  void names() {
    assertThat(each(client.requestAt("documentHighlight", URI, 4, 0), "result", "kind"))
        .containsExactly("1", "3", "2", "3", "2");
    assertThat(
            each(
                request(
                    "references",
                    ", 'position': {'line': 2, 'character': 11}, 'context': {'includeDeclaration': false}"),
                "result",
                "range.start.line"))
        .containsExactly("6");
    assertThat(text(client.requestAt("prepareRename", URI, 6, 18), "result.placeholder"))
        .isEqualTo("add");
    assertThat(
            text(
                request("rename", ", 'position': {'line': 4, 'character': 0}, 'newName': 'n'"),
                "error.message"))
        .contains("captured");
    assertThat(
            each(
                request("rename", ", 'position': {'line': 4, 'character': 0}, 'newName': 'y'"),
                "result.changes." + URI,
                "newText"))
        .hasSize(5);
    assertThat(each(client.requestAt("completion", URI, 6, 17), "result", "label"))
        .containsExactly("add");
    assertThat(client.requestAt("completion", URI, 6, 6).toString())
        .as("no snippets for a client without them")
        .doesNotContain("$0");
    assertThat(text(client.requestAt("signatureHelp", URI, 6, 21), "result.signatures.0.label"))
        .isEqualTo("add(n)");
    JsonElement item = at(client.requestAt("prepareCallHierarchy", URI, 6, 18), "result.0");
    JsonElement caller =
        at(client.request("callHierarchy/incomingCalls", "{'item': %s}", item), "result.0.from");
    assertThat(
            each(
                client.request("callHierarchy/outgoingCalls", "{'item': %s}", caller),
                "result",
                "to.name"))
        .containsExactly("add");
    assertThat(
            each(
                request(
                    "codeAction",
                    ", 'range': %s, 'context': {'diagnostics': []}",
                    LspClient.range(6, 28, 28)),
                "result",
                "title"))
        .containsExactly("Declare `zz` in the main program");
  }

  @Test
  void structure() {
    TestFiles.write(folder.resolve("closed.pl0"), "var adder; .");
    assertThat(each(client.request("workspace/symbol", "{'query': 'AD'}"), "result", "name"))
        .containsExactly("add", "adder");
    assertThat(text(request("documentSymbol", ""), "result.2.children.0.name")).isEqualTo("n");
    assertThat(each(request("foldingRange", ""), "result", "endLine"))
        .containsExactly("1", "5", "4");
    assertThat(
            at(
                request("selectionRange", ", 'positions': [{'line': 4, 'character': 3}]"),
                "result.0.parent.range"))
        .isEqualTo(LspClient.range(4, 3, 8));
    assertThat(text(request("semanticTokens/full", ""), "result.data"))
        .startsWith("[0,0,5,0,0,0,6,1,1,3,0,2,1,7,0,0,2,1,5,0,0,3,6,8,0,1,0,8,8,0,");
    assertThat(
            each(
                request(
                    "inlayHint",
                    ", 'range': {'start': {'line': 0, 'character': 0}, 'end': {'line': 9, 'character': 0}}"),
                "result",
                "label"))
        .containsExactly("(0, 3)", "(1, -1)");
    assertThat(each(request("codeLens", ""), "result", "command.command"))
        .containsExactly("pl0.run", "pl0.debug");
    assertThat(
            each(
                request(
                    "rangeFormatting",
                    ", 'range': %s, 'options': {'tabSize': 3, 'insertSpaces': true}",
                    LspClient.range(4, 1, 2)),
                "result",
                "newText"))
        .containsExactly("   ", " ", " ");
  }
}
