package pl0.lsp.protocol;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.InlineValue;
import org.eclipse.lsp4j.InlineValueEvaluatableExpression;
import org.eclipse.lsp4j.InlineValueParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SelectionRange;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import pl0.lsp.features.Hovers;
import pl0.lsp.features.InlineValues;
import pl0.lsp.features.NameAtCursor;
import pl0.lsp.features.Rename;

/** The {@code textDocument/} methods. Each translates between the protocol and one feature. */
final class DocumentRequests implements TextDocumentService {
  private final Session session;
  private final OpenDocuments documents;
  private final ClientAbilities client;
  private final EditorSettings settings;

  DocumentRequests(
      Session session, OpenDocuments documents, ClientAbilities client, EditorSettings settings) {
    this.settings = settings;
    this.session = session;
    this.documents = documents;
    this.client = client;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    session.later(() -> documents.open(params.getTextDocument()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    session.later(() -> documents.edit(params.getTextDocument(), params.getContentChanges()));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    session.later(() -> documents.close(params.getTextDocument().getUri()));
  }

  /** For clients that watch no files, a save is the moment to notice a changed {@code pl0.json}. */
  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    session.later(documents::refreshChanged);
  }

  @Override
  public CompletableFuture<@Nullable Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return documents.request(
        params.getTextDocument(),
        document -> {
          NameAtCursor name =
              NameAtCursor.find(document.analysis(), document.offset(params.getPosition()));
          return Either.forLeft(
              name == null ? List.of() : List.of(document.location(name.declaration())));
        });
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return documents.request(
        params.getTextDocument(),
        document -> {
          Hovers.Hover hover =
              Hovers.at(document.analysis(), document.offset(params.getPosition()));
          if (hover == null) {
            return null;
          }
          MarkupContent content =
              client.rendersMarkdownHovers()
                  ? new MarkupContent(MarkupKind.MARKDOWN, hover.markdown())
                  : new MarkupContent(
                      MarkupKind.PLAINTEXT, hover.markdown().replaceAll("(?m)^```\\w*\n", ""));
          return new Hover(content, document.range(hover.span()));
        });
  }

  @Override
  public CompletableFuture<@Nullable List<InlineValue>> inlineValue(InlineValueParams params) {
    return documents.request(
        params.getTextDocument(),
        document ->
            InlineValues.upTo(
                    document.analysis(),
                    document.offset(params.getContext().getStoppedLocation().getStart()))
                .stream()
                .map(
                    name ->
                        new InlineValue(
                            new InlineValueEvaluatableExpression(
                                document.range(name.span()), name.symbol().name())))
                .toList());
  }

  @Override
  public CompletableFuture<@Nullable List<Either<Command, CodeAction>>> codeAction(
      CodeActionParams params) {
    return documents.request(
        params.getTextDocument(), document -> CodeActions.in(document, params.getRange()));
  }

  @Override
  public CompletableFuture<@Nullable Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return documents.request(
        params.getTextDocument(),
        document ->
            Either.forLeft(
                NameResponses.completions(document, params.getPosition(), client.takesSnippets())));
  }

  @Override
  public CompletableFuture<@Nullable SignatureHelp> signatureHelp(SignatureHelpParams params) {
    return documents.request(
        params.getTextDocument(),
        document -> NameResponses.signature(document, params.getPosition()));
  }

  @Override
  public CompletableFuture<@Nullable List<? extends Location>> references(ReferenceParams params) {
    return documents.request(
        params.getTextDocument(), document -> NameResponses.references(document, params));
  }

  @Override
  public CompletableFuture<@Nullable List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return documents.request(
        params.getTextDocument(),
        document -> NameResponses.highlights(document, params.getPosition()));
  }

  @Override
  public CompletableFuture<
          @Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return documents.request(
        params.getTextDocument(),
        document -> Either3.forSecond(NameResponses.prepareRename(document, params.getPosition())));
  }

  @Override
  public CompletableFuture<@Nullable WorkspaceEdit> rename(RenameParams params) {
    return documents.request(
        params.getTextDocument(),
        document ->
            document.workspaceEdit(
                Rename.edits(
                    document.analysis(),
                    document.offset(params.getPosition()),
                    params.getNewName())));
  }

  @Override
  @SuppressWarnings("deprecation") // SymbolInformation is what older clients understand.
  public CompletableFuture<@Nullable List<Either<SymbolInformation, DocumentSymbol>>>
      documentSymbol(DocumentSymbolParams params) {
    return documents.request(
        params.getTextDocument(),
        document -> SymbolResponses.outline(document, client.nestsSymbols()));
  }

  @Override
  public CompletableFuture<@Nullable List<CallHierarchyItem>> prepareCallHierarchy(
      CallHierarchyPrepareParams params) {
    return documents.request(
        params.getTextDocument(),
        document -> SymbolResponses.prepareCalls(document, params.getPosition()));
  }

  @Override
  public CompletableFuture<@Nullable List<CallHierarchyIncomingCall>> callHierarchyIncomingCalls(
      CallHierarchyIncomingCallsParams params) {
    return documents.request(
        new TextDocumentIdentifier(params.getItem().getUri()),
        document -> SymbolResponses.incoming(document, params.getItem()));
  }

  @Override
  public CompletableFuture<@Nullable List<CallHierarchyOutgoingCall>> callHierarchyOutgoingCalls(
      CallHierarchyOutgoingCallsParams params) {
    return documents.request(
        new TextDocumentIdentifier(params.getItem().getUri()),
        document -> SymbolResponses.outgoing(document, params.getItem()));
  }

  @Override
  public CompletableFuture<@Nullable List<? extends TextEdit>> formatting(
      DocumentFormattingParams params) {
    return documents.request(
        params.getTextDocument(),
        document -> LayoutResponses.format(document, params.getOptions(), null));
  }

  @Override
  public CompletableFuture<@Nullable List<? extends TextEdit>> rangeFormatting(
      DocumentRangeFormattingParams params) {
    return documents.request(
        params.getTextDocument(),
        document -> LayoutResponses.format(document, params.getOptions(), params.getRange()));
  }

  @Override
  public CompletableFuture<@Nullable List<FoldingRange>> foldingRange(
      FoldingRangeRequestParams params) {
    return documents.request(params.getTextDocument(), LayoutResponses::folds);
  }

  @Override
  public CompletableFuture<@Nullable List<SelectionRange>> selectionRange(
      SelectionRangeParams params) {
    return documents.request(
        params.getTextDocument(),
        document ->
            params.getPositions().stream()
                .map(position -> LayoutResponses.selection(document, position))
                .toList());
  }

  @Override
  public CompletableFuture<@Nullable SemanticTokens> semanticTokensFull(
      SemanticTokensParams params) {
    return documents.request(
        params.getTextDocument(), document -> LayoutResponses.colours(document, null));
  }

  @Override
  public CompletableFuture<@Nullable SemanticTokens> semanticTokensRange(
      SemanticTokensRangeParams params) {
    return documents.request(
        params.getTextDocument(), document -> LayoutResponses.colours(document, params.getRange()));
  }

  @Override
  public CompletableFuture<@Nullable List<InlayHint>> inlayHint(InlayHintParams params) {
    return documents.request(
        params.getTextDocument(),
        document ->
            settings.showsHints() ? LayoutResponses.hints(document, params.getRange()) : List.of());
  }

  @Override
  public CompletableFuture<@Nullable List<? extends CodeLens>> codeLens(CodeLensParams params) {
    return documents.request(params.getTextDocument(), LayoutResponses::lenses);
  }
}
