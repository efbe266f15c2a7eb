package pl0.lsp.protocol;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The {@code workspace/} methods. */
final class WorkspaceRequests implements WorkspaceService {
  private final Session session;
  private final OpenDocuments documents;
  private final EditorSettings settings;
  private final WorkspaceSymbols symbols;

  WorkspaceRequests(
      Session session, OpenDocuments documents, EditorSettings settings, WorkspaceSymbols symbols) {
    this.symbols = symbols;
    this.session = session;
    this.documents = documents;
    this.settings = settings;
  }

  @Override
  public void didChangeConfiguration(@Nullable DidChangeConfigurationParams params) {
    session.later(() -> settings.changed(params == null ? null : params.getSettings()));
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    session.later(documents::refreshAll);
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    session.later(
        () -> {
          params.getEvent().getRemoved().forEach(folder -> symbols.remove(folder.getUri()));
          params.getEvent().getAdded().forEach(folder -> symbols.add(folder.getUri()));
        });
  }

  @Override
  @SuppressWarnings("deprecation") // SymbolInformation is what older clients understand.
  public CompletableFuture<
          Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>>
      symbol(WorkspaceSymbolParams params) {
    return session.request(() -> Either.forLeft(symbols.search(params.getQuery())));
  }
}
