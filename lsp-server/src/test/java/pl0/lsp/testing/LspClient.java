package pl0.lsp.testing;

import static pl0.base.testing.Wire.json;
import static pl0.base.testing.Wire.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import pl0.base.loading.ProgramLoader;
import pl0.base.testing.Wire;
import pl0.compiler.language.Pl0Language;
import pl0.compiler.language.Pl0Snapshot;
import pl0.compiler.running.CodeFiles;
import pl0.compiler.running.CodeSnapshot;
import pl0.lsp.pl0.CodeFeatures;
import pl0.lsp.pl0.Pl0Features;
import pl0.lsp.protocol.LanguageServerProcess;
import pl0.lsp.protocol.ServedLanguages;
import pl0.lsp.voidlang.VoidFeatures;
import pl0.voidlang.language.VoidLanguage;
import pl0.voidlang.language.VoidSnapshot;

/** An editor, for tests of the real server. */
public final class LspClient implements AutoCloseable {
  public final Wire wire;
  private int nextId;

  public LspClient(ProcessBuilder command) {
    this(Wire.toProcess(command));
  }

  private LspClient(Wire wire) {
    this.wire = wire;
  }

  /** With a server in this process. */
  public static LspClient start() {
    ProgramLoader loader =
        new ProgramLoader(
            List.of(new Pl0Language(), new VoidLanguage()), List.of(CodeFiles.values()));
    ServedLanguages languages =
        new ServedLanguages(
            loader,
            snapshot ->
                snapshot instanceof Pl0Snapshot pl0
                    ? new Pl0Features(pl0.analysis())
                    : snapshot instanceof CodeSnapshot code
                        ? new CodeFeatures(code)
                        : new VoidFeatures((VoidSnapshot) snapshot));
    return new LspClient(
        Wire.toThread((in, out) -> LanguageServerProcess.serve(in, out, null, languages)));
  }

  public LspClient initialize(String parameters, Object... arguments) {
    request("initialize", parameters, arguments);
    tell("initialized", "{}");
    return this;
  }

  public LspClient initialize() {
    return initialize("{'processId': null, 'rootUri': null, 'capabilities': {}}");
  }

  public int ask(String method, String parameters, Object... arguments) {
    wire.send(
        json(
                "{'jsonrpc': '2.0', 'id': %s, 'method': %s, 'params': %s}",
                ++nextId, method, json(parameters, arguments))
            .toString());
    return nextId;
  }

  public JsonObject response(int id) {
    return wire.await(
        message -> !message.has("method") && text(message, "id").equals(Integer.toString(id)));
  }

  public JsonObject request(String method, String parameters, Object... arguments) {
    return response(ask(method, parameters, arguments));
  }

  public JsonObject requestAt(String method, String uri, int line, int character) {
    return request(
        "textDocument/" + method,
        "{'textDocument': {'uri': %s}, 'position': {'line': %s, 'character': %s}}",
        uri,
        line,
        character);
  }

  public void tell(String method, String parameters, Object... arguments) {
    wire.send(
        "{\"jsonrpc\": \"2.0\", \"method\": \""
            + method
            + "\", \"params\": "
            + json(parameters, arguments)
            + "}");
  }

  public JsonObject await(String method) {
    return wire.await(message -> text(message, "method").equals(method));
  }

  /** Opens a document, and returns its first diagnostics. */
  public JsonObject open(String uri, String content) {
    tell(
        "textDocument/didOpen",
        "{'textDocument': {'uri': %s, 'languageId': 'pl0', 'version': 1, 'text': %s}}",
        uri,
        content);
    return diagnostics();
  }

  public void change(String uri, int version, JsonElement... changes) {
    tell(
        "textDocument/didChange",
        "{'textDocument': {'uri': %s, 'version': %s}, 'contentChanges': %s}",
        uri,
        version,
        changes);
  }

  public static JsonElement range(int line, int from, int to) {
    return json(
        "{'start': {'line': %s, 'character': %s}, 'end': {'line': %s, 'character': %s}}",
        line, from, line, to);
  }

  public static JsonElement edit(int line, int from, int to, String newText) {
    return json("{'range': %s, 'text': %s}", range(line, from, to), newText);
  }

  public JsonObject diagnostics() {
    return await("textDocument/publishDiagnostics").getAsJsonObject("params");
  }

  public static List<String> errorCodes(JsonObject published) {
    return Wire.each(published, "diagnostics", "code").stream()
        .filter(code -> code.matches("E\\d+"))
        .toList();
  }

  @Override
  public void close() {
    wire.close();
  }
}
