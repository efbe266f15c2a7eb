package pl0.lsp.protocol;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.InlineValueParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.jspecify.annotations.Nullable;
import pl0.base.settings.ProjectFiles;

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
        params -> {
          params.getEvent().getRemoved().forEach(folder -> symbols.remove(folder.getUri()));
          params.getEvent().getAdded().forEach(folder -> symbols.add(folder.getUri()));
        });
  }

  private void names() {
    atPosition("definition", NameResponses::definition);
    atPosition(
        "hover",
        (document, position) ->
            PopupResponses.hover(document, position, client.rendersMarkdownHovers()));
    atPosition(
        "completion",
        (document, position) ->
            PopupResponses.completions(document, position, client.takesSnippets()));
    atPosition("signatureHelp", PopupResponses::signature);
    atPosition("documentHighlight", NameResponses::highlights);
    atPosition("prepareRename", NameResponses::prepareRename);
    atPosition("prepareCallHierarchy", CallResponses::prepare);
    about(
        "textDocument/references",
        ReferenceParams.class,
        ReferenceParams::getTextDocument,
        NameResponses::references);
    about(
        "textDocument/rename",
        RenameParams.class,
        RenameParams::getTextDocument,
        NameResponses::rename);
    about(
        "textDocument/inlineValue",
        InlineValueParams.class,
        InlineValueParams::getTextDocument,
        AnnotationResponses::inlineValues);
    about(
        "callHierarchy/incomingCalls",
        CallHierarchyIncomingCallsParams.class,
        params -> documentOf(params.getItem()),
        (document, params) -> CallResponses.calls(document, params.getItem(), true));
    about(
        "callHierarchy/outgoingCalls",
        CallHierarchyOutgoingCallsParams.class,
        params -> documentOf(params.getItem()),
        (document, params) -> CallResponses.calls(document, params.getItem(), false));
    routes.onRequest(
        "workspace/symbol",
        WorkspaceSymbolParams.class,
        params ->
            session.request(() -> symbols.search(Session.required(params.getQuery(), "query"))));
  }

  private void structure() {
    inRange(
        "textDocument/documentSymbol",
        (document, params) -> OutlineResponses.outline(document, client.nestsSymbols()));
    inRange(
        "textDocument/codeAction",
        (document, params) ->
            CodeActions.in(document, params.range).stream()
                .map(
                    fix ->
                        client.takesEditsInCodeActions() ? fix : Commands.applying(fix, document))
                .toList());
    routes.onRequest(
        "workspace/executeCommand",
        ExecuteCommandParams.class,
        new Commands(session, documents)::execute);
    inRange("textDocument/codeLens", (document, params) -> AnnotationResponses.lenses(document));
    inRange("textDocument/foldingRange", (document, params) -> RegionResponses.folds(document));
    inRange(
        "textDocument/formatting",
        (document, params) -> FormatResponses.format(document, params.options, null));
    inRange(
        "textDocument/rangeFormatting",
        (document, params) ->
            FormatResponses.format(
                document, params.options, Session.required(params.range, "range")));
    inRange(
        "textDocument/onTypeFormatting",
        (document, params) ->
            FormatResponses.afterEnter(document, params.options, params.position));
    inRange(
        "pl0/indent",
        (document, params) -> FormatResponses.indent(document, params.options, params.range));
    inRange(
        "textDocument/semanticTokens/full",
        (document, params) -> ColourResponses.colours(document, null));
    inRange(
        "textDocument/semanticTokens/range",
        (document, params) ->
            ColourResponses.colours(document, Session.required(params.range, "range")));
    inRange(
        "textDocument/inlayHint",
        (document, params) ->
            settings.showsHints() ? AnnotationResponses.hints(document, params.range) : List.of());
    about(
        "textDocument/selectionRange",
        SelectionRangeParams.class,
        SelectionRangeParams::getTextDocument,
        (document, params) ->
            Session.required(params.getPositions(), "positions").stream()
                .map(position -> RegionResponses.selection(document, position))
                .toList());
    routes.onRequest(
        "pl0/file",
        RangeParams.class,
        params ->
            session.<@Nullable FileFacts>request(
                () ->
                    FileFacts.of(
                        Session.required(params.textDocument.getUri(), "uri"), documents)));
    inRange("pl0/status", (document, params) -> ViewResponses.ofLanguage(document, "pl0/status"));
    inRange("pl0/code", (document, params) -> ViewResponses.ofLanguage(document, "pl0/code"));
    inRange("pl0/syntaxTree", (document, params) -> ViewResponses.tree(document));
  }

  /** What the requests about a whole document, or a range of one, have in common. */
  private static final class RangeParams {
    TextDocumentIdentifier textDocument = new TextDocumentIdentifier();
    @Nullable Range range;
    @Nullable Position position;
    @Nullable FormattingOptions options;
  }

  private static TextDocumentIdentifier documentOf(@Nullable CallHierarchyItem item) {
    return new TextDocumentIdentifier(
        Session.required(Session.required(item, "item").getUri(), "uri"));
  }

  private void inRange(String method, BiFunction<Document, RangeParams, @Nullable Object> answer) {
    about(method, RangeParams.class, params -> params.textDocument, answer);
  }

  private void atPosition(String method, BiFunction<Document, Position, @Nullable Object> answer) {
    about(
        "textDocument/" + method,
        TextDocumentPositionParams.class,
        TextDocumentPositionParams::getTextDocument,
        (document, params) -> answer.apply(document, params.getPosition()));
  }

  private <P> void about(
      String method,
      Class<P> type,
      Function<P, TextDocumentIdentifier> documentOf,
      BiFunction<Document, P, @Nullable Object> answer) {
    routes.onRequest(
        method,
        type,
        params ->
            documents.request(
                documentOf.apply(params), document -> answer.apply(document, params)));
  }
}
