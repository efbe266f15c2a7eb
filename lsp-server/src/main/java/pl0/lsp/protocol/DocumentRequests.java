package pl0.lsp.protocol;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlineValue;
import org.eclipse.lsp4j.InlineValueEvaluatableExpression;
import org.eclipse.lsp4j.InlineValueParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import pl0.lsp.features.Hovers;
import pl0.lsp.features.InlineValues;
import pl0.lsp.features.NameAtCursor;

/** The {@code textDocument/} methods. Each translates between the protocol and one feature. */
final class DocumentRequests implements TextDocumentService {
  private final Session session;
  private final OpenDocuments documents;
  private final ClientAbilities client;

  DocumentRequests(Session session, OpenDocuments documents, ClientAbilities client) {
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
}
