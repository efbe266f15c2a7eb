package pl0.lsp.protocol;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.MarkupKind;
import org.jspecify.annotations.Nullable;

/**
 * What the client said in {@code initialize}. Any part may be absent. It stays JSON, because
 * building lsp4j's hundred classes for it would take a fifth of the server's start.
 */
final class ClientDeclaration {
  private JsonElement declaration = JsonNull.INSTANCE;

  void set(@Nullable JsonElement parameters) {
    declaration = parameters != null ? parameters : JsonNull.INSTANCE;
  }

  JsonElement options() {
    return at(declaration, "initializationOptions");
  }

  @Nullable Long processId() {
    return at(declaration, "processId") instanceof JsonPrimitive id && id.isNumber()
        ? id.getAsLong()
        : null;
  }

  @Nullable String locale() {
    return at(declaration, "locale") instanceof JsonPrimitive locale ? locale.getAsString() : null;
  }

  /** Older clients give only a root. */
  List<String> folderUris() {
    List<JsonElement> uris = new ArrayList<>(List.of(at(declaration, "rootUri")));
    if (at(declaration, "workspaceFolders") instanceof JsonArray folders) {
      folders.forEach(folder -> uris.add(at(folder, "uri")));
    }
    return uris.stream()
        .filter(JsonElement::isJsonPrimitive)
        .map(JsonElement::getAsString)
        .toList();
  }

  boolean answersConfigurationPulls() {
    return can("workspace.configuration");
  }

  boolean watchesFiles() {
    return can("workspace.didChangeWatchedFiles.dynamicRegistration");
  }

  boolean rendersMarkdownHovers() {
    return !(at(declaration, "capabilities.textDocument.hover.contentFormat")
            instanceof JsonArray formats)
        || formats.contains(new JsonPrimitive(MarkupKind.MARKDOWN));
  }

  boolean takesEditsInCodeActions() {
    return at(declaration, "capabilities.textDocument.codeAction.codeActionLiteralSupport")
        .isJsonObject();
  }

  /** VS Code fails on a command that both its extension and the server offer. */
  boolean carriesOut(String command) {
    return at(options(), "clientCommands") instanceof JsonArray commands
        && commands.contains(new JsonPrimitive(command));
  }

  boolean takesSnippets() {
    return can("textDocument.completion.completionItem.snippetSupport");
  }

  boolean nestsSymbols() {
    return can("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport");
  }

  boolean refreshesHints() {
    return can("workspace.inlayHint.refreshSupport");
  }

  private boolean can(String capability) {
    return at(declaration, "capabilities." + capability).equals(new JsonPrimitive(true));
  }

  private static JsonElement at(JsonElement root, String path) {
    JsonElement element = root;
    for (String key : path.split("\\.", -1)) {
      element =
          element instanceof JsonObject object && object.has(key)
              ? object.get(key)
              : JsonNull.INSTANCE;
    }
    return element;
  }
}
