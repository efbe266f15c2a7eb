package pl0.lsp.protocol;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;

/**
 * What the server offers. {@link Handlers} has a route for each. It is written as JSON for the same
 * reason as {@link ClientDeclaration} is read so.
 */
final class Capabilities {
  private static final String ANNOUNCEMENT =
      """
      {
        "serverInfo": {"name": "pl0-lsp", "version": "$version"},
        "capabilities": {
          "textDocumentSync": {"openClose": true, "change": 2, "save": true},
          "workspace": {"workspaceFolders": {"supported": true, "changeNotifications": true}},
          "callHierarchyProvider": true,
          "codeActionProvider": {"codeActionKinds": ["quickfix"]},
          "codeLensProvider": {"resolveProvider": false},
          "completionProvider": {"resolveProvider": false, "triggerCharacters": []},
          "definitionProvider": true,
          "documentFormattingProvider": true,
          "documentHighlightProvider": true,
          "documentRangeFormattingProvider": true,
          "documentSymbolProvider": true,
          "foldingRangeProvider": true,
          "hoverProvider": true,
          "inlayHintProvider": true,
          "inlineValueProvider": true,
          "referencesProvider": true,
          "renameProvider": {"prepareProvider": true},
          "selectionRangeProvider": true,
          "semanticTokensProvider": {
            "legend": {"tokenTypes": ["$types"], "tokenModifiers": ["$modifiers"]},
            "full": true,
            "range": true
          },
          "signatureHelpProvider": {"triggerCharacters": ["(", ","]},
          "workspaceSymbolProvider": true
        }
      }
      """;

  private Capabilities() {}

  static JsonElement announce() {
    return JsonParser.parseString(
        ANNOUNCEMENT
            .replace("$version", LanguageServerProcess.version())
            .replace("$types", String.join("\", \"", LayoutResponses.LEGEND.getTokenTypes()))
            .replace(
                "$modifiers", String.join("\", \"", LayoutResponses.LEGEND.getTokenModifiers())));
  }
}
