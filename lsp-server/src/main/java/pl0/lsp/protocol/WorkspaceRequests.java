package pl0.lsp.protocol;

import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The {@code workspace/} methods. */
final class WorkspaceRequests implements WorkspaceService {
  private final Session session;
  private final OpenDocuments documents;
  private final EditorSettings settings;

  WorkspaceRequests(Session session, OpenDocuments documents, EditorSettings settings) {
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
}
