package pl0.lsp.protocol;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.jspecify.annotations.Nullable;
import pl0.base.settings.ProjectFiles;
import pl0.base.text.Span;

/** Connects each method of the protocol to what does its work. */
final class Handlers {
  private final Session session;
  private final Routes routes;
  private final ClientDeclaration client = new ClientDeclaration();
  private final OpenDocuments documents;
  private final EditorSettings settings;
  private final WorkspaceSymbols symbols;

  private Handlers(Session session, ServedLanguages languages) {
    this.session = session;
    routes = new Routes(session);
    documents = new OpenDocuments(session, languages);
    settings = new EditorSettings(session, documents, client);
    symbols = new WorkspaceSymbols(documents);
  }

  static Routes routes(Session session, ServedLanguages languages) {
    Handlers handlers = new Handlers(session, languages);
    handlers.lifeCycle();
    handlers.synchronisation();
    handlers.names();
    handlers.structure();
    handlers.views();
    return handlers.routes;
  }

  private void lifeCycle() {
    routes.onRequest(
        "initialize", JsonElement.class, params -> session.initialize(() -> initialize(params)));
    routes.onNotification(
        "initialized",
        JsonElement.class,
        params -> {
          settings.pull();
          if (client.watchesFiles()) {
            session.client().watch("**/" + ProjectFiles.NAME);
          }
        });
    routes.onRequest("shutdown", JsonElement.class, params -> session.shutdown());
    routes.onNotificationAtOnce("exit", JsonElement.class, params -> session.end());
  }

  private JsonElement initialize(@Nullable JsonElement params) {
    client.set(params);
    settings.initialize(client.options());
    client.folderUris().forEach(symbols::add);
    Long processId = client.processId();
    if (processId != null) {
      session.endWith(processId);
    }
    return Capabilities.announce(client);
  }

  private void synchronisation() {
    routes.onNotification(
        "textDocument/didOpen",
        DidOpenTextDocumentParams.class,
        params -> documents.open(params.getTextDocument()));
    routes.onNotification(
        "textDocument/didChange",
        DidChangeTextDocumentParams.class,
        params -> documents.edit(params.getTextDocument(), params.getContentChanges()));
    routes.onNotification(
        "textDocument/didClose",
        DidCloseTextDocumentParams.class,
        params -> documents.close(params.getTextDocument().getUri()));
    // For clients that watch no files, a save is the moment to notice a changed pl0.json.
    routes.onNotification(
        "textDocument/didSave", JsonElement.class, params -> documents.refreshChanged());
    routes.onNotification(
        "workspace/didChangeWatchedFiles", JsonElement.class, params -> documents.refreshAll());
    routes.onNotification(
        "workspace/didChangeConfiguration",
        JsonElement.class,
        params ->
            settings.changed(params instanceof JsonObject change ? change.get("settings") : null));
    routes.onNotification(
        "workspace/didChangeWorkspaceFolders",
        DidChangeWorkspaceFoldersParams.class,
        symbols::change);
  }

  private void names() {
    standard("definition", NameResponses::definition);
    standard("references", NameResponses::references);
    standard("documentHighlight", NameResponses::highlights);
    standard("prepareRename", NameResponses::prepareRename);
    standard("rename", NameResponses::rename);
    PopupResponses popups = new PopupResponses(client);
    standard("hover", popups::hover);
    standard("completion", popups::completions);
    standard("signatureHelp", popups::signature);
    standard("prepareCallHierarchy", CallResponses::prepare);
    about(
        "callHierarchy/incomingCalls",
        (document, request) -> CallResponses.calls(document, request, true));
    about(
        "callHierarchy/outgoingCalls",
        (document, request) -> CallResponses.calls(document, request, false));
    routes.onRequest(
        "workspace/symbol",
        WorkspaceSymbolParams.class,
        params ->
            session.request(() -> symbols.search(Session.required(params.getQuery(), "query"))));
  }

  private void structure() {
    standard(
        "documentSymbol",
        (document, request) -> OutlineResponses.outline(document, client.nestsSymbols()));
    standard("codeAction", new CodeActions(client)::offer);
    routes.onRequest(
        "workspace/executeCommand",
        ExecuteCommandParams.class,
        new Commands(session, documents)::execute);
    standard("foldingRange", (document, request) -> RegionResponses.folds(document));
    standard("selectionRange", RegionResponses::selections);
    standard("formatting", FormatResponses::formatAll);
    standard("rangeFormatting", FormatResponses::formatRange);
    standard("onTypeFormatting", FormatResponses::afterEnter);
    about("pl0/indent", FormatResponses::indent);
  }

  private void views() {
    standard("codeLens", (document, request) -> AnnotationResponses.lenses(document));
    standard("inlineValue", AnnotationResponses::inlineValues);
    standard(
        "inlayHint",
        (document, request) ->
            settings.showsHints() ? AnnotationResponses.hints(document, request.range) : List.of());
    standard(
        "semanticTokens/full",
        (document, request) ->
            ColourResponses.colours(document, new Span(0, document.text().length())));
    standard(
        "semanticTokens/range",
        (document, request) -> ColourResponses.colours(document, document.span(request.range)));
    routes.onRequest(
        "pl0/file",
        DocumentRequest.class,
        request ->
            session.<@Nullable FileFacts>request(() -> FileFacts.of(request.uri(), documents)));
    about("pl0/status", (document, request) -> ViewResponses.ofLanguage(document, "pl0/status"));
    about("pl0/code", (document, request) -> ViewResponses.ofLanguage(document, "pl0/code"));
    about("pl0/symbols", (document, request) -> ViewResponses.ofLanguage(document, "pl0/symbols"));
    about("pl0/tokens", (document, request) -> ViewResponses.tokens(document));
    about("pl0/syntaxTree", (document, request) -> ViewResponses.tree(document));
  }

  private void standard(
      String name, BiFunction<Document, DocumentRequest, @Nullable Object> answer) {
    about("textDocument/" + name, answer);
  }

  private void about(
      String method, BiFunction<Document, DocumentRequest, @Nullable Object> answer) {
    routes.onRequest(
        method,
        DocumentRequest.class,
        request -> documents.request(request::uri, document -> answer.apply(document, request)));
  }
}
