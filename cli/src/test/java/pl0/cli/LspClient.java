package pl0.cli;

import static pl0.cli.Wire.json;
import static pl0.cli.Wire.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;

/** An editor, for tests of the real server. */
final class LspClient implements AutoCloseable {
  final Wire wire;
  private int nextId;

  LspClient(ProcessBuilder command) {
    wire = new Wire(command);
  }

  static LspClient start() {
    return new LspClient(Pl0.command(Pl0.ROOT, "lsp"));
  }

  LspClient initialize(String parameters, Object... arguments) {
    request("initialize", parameters, arguments);
    tell("initialized", "{}");
    return this;
  }

  LspClient initialize() {
    return initialize("{'processId': null, 'rootUri': null, 'capabilities': {}}");
  }

  int ask(String method, String parameters, Object... arguments) {
    wire.send(
        json(
                "{'jsonrpc': '2.0', 'id': %s, 'method': %s, 'params': %s}",
                ++nextId, method, json(parameters, arguments))
            .toString());
    return nextId;
  }

  JsonObject response(int id) {
    return wire.await(
        message -> !message.has("method") && text(message, "id").equals(Integer.toString(id)));
  }

  JsonObject request(String method, String parameters, Object... arguments) {
    return response(ask(method, parameters, arguments));
  }

  JsonObject requestAt(String method, String uri, int line, int character) {
    return request(
        "textDocument/" + method,
        "{'textDocument': {'uri': %s}, 'position': {'line': %s, 'character': %s}}",
        uri,
        line,
        character);
  }

  void tell(String method, String parameters, Object... arguments) {
    wire.send(
        "{\"jsonrpc\": \"2.0\", \"method\": \""
            + method
            + "\", \"params\": "
            + json(parameters, arguments)
            + "}");
  }

  JsonObject await(String method) {
    return wire.await(message -> text(message, "method").equals(method));
  }

  /** Opens a document, and returns its first diagnostics. */
  JsonObject open(String uri, String content) {
    tell(
        "textDocument/didOpen",
        "{'textDocument': {'uri': %s, 'languageId': 'pl0', 'version': 1, 'text': %s}}",
        uri,
        content);
    return diagnostics();
  }

  void change(String uri, int version, JsonElement... changes) {
    tell(
        "textDocument/didChange",
        "{'textDocument': {'uri': %s, 'version': %s}, 'contentChanges': %s}",
        uri,
        version,
        changes);
  }

  static JsonElement range(int line, int from, int to) {
    return json(
        "{'start': {'line': %s, 'character': %s}, 'end': {'line': %s, 'character': %s}}",
        line, from, line, to);
  }

  static JsonElement edit(int line, int from, int to, String newText) {
    return json("{'range': %s, 'text': %s}", range(line, from, to), newText);
  }

  JsonObject diagnostics() {
    return await("textDocument/publishDiagnostics").getAsJsonObject("params");
  }

  static List<String> errorCodes(JsonObject published) {
    return Wire.each(published, "diagnostics", "code").stream()
        .filter(code -> code.matches("E\\d+"))
        .toList();
  }

  @Override
  public void close() {
    wire.close();
  }
}
