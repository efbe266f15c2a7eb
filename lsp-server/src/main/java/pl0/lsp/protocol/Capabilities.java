package pl0.lsp.protocol;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;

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
          "completionProvider": {"resolveProvider": false, "triggerCharacters": ["#", "."]},
          "definitionProvider": true,
          "documentFormattingProvider": true,
          "documentHighlightProvider": true,
          "documentOnTypeFormattingProvider": {"firstTriggerCharacter": "\\n"},
          "documentRangeFormattingProvider": true,
          "documentSymbolProvider": true,
          "executeCommandProvider": {"commands": ["$commands"]},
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
          "signatureHelpProvider": {"triggerCharacters": ["(", ",", " "]},
          "workspaceSymbolProvider": true
        }
      }
      """;

  private Capabilities() {}

  static JsonElement announce(ClientDeclaration client) {
    List<String> commands = new ArrayList<>(Commands.ALL);
    commands.removeIf(client::carriesOut);
    return JsonParser.parseString(
        ANNOUNCEMENT
            .replace("$version", LanguageServerProcess.version())
            .replace("$commands", String.join("\", \"", commands))
            .replace("$types", String.join("\", \"", ColourResponses.LEGEND.getTokenTypes()))
            .replace(
                "$modifiers", String.join("\", \"", ColourResponses.LEGEND.getTokenModifiers())));
  }
}
