package pl0.lsp.protocol;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;
import pl0.compiler.settings.ProjectFiles;

/** The life-cycle requests, and the list of what the server offers. */
final class Pl0LanguageServer implements LanguageServer {
  private final Session session;
  private final ClientAbilities client = new ClientAbilities();
  private final EditorSettings settings;
  private final WorkspaceSymbols symbols;
  private final DocumentRequests documentRequests;
  private final WorkspaceRequests workspaceRequests;

  Pl0LanguageServer(Session session, OpenDocuments documents) {
    this.session = session;
    settings = new EditorSettings(session, documents, client);
    symbols = new WorkspaceSymbols(documents);
    documentRequests = new DocumentRequests(session, documents, client, settings);
    workspaceRequests = new WorkspaceRequests(session, documents, settings, symbols);
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    return session.initialize(
        () -> {
          client.declare(params.getCapabilities());
          settings.initialize(params.getInitializationOptions());
          addFolders(params);
          if (params.getProcessId() != null) {
            session.endWith(params.getProcessId());
          }
          return new InitializeResult(
              capabilities(), new ServerInfo("pl0-lsp", LanguageServerProcess.version()));
        });
  }

  @SuppressWarnings("deprecation") // Older clients give only a root.
  private void addFolders(InitializeParams params) {
    symbols.add(params.getRootUri());
    if (params.getWorkspaceFolders() != null) {
      params.getWorkspaceFolders().forEach(folder -> symbols.add(folder.getUri()));
    }
  }

  private static ServerCapabilities capabilities() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(sync);
    capabilities.setDefinitionProvider(true);
    capabilities.setHoverProvider(true);
    capabilities.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    capabilities.setInlineValueProvider(true);
    capabilities.setCompletionProvider(new CompletionOptions(false, List.of()));
    capabilities.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
    capabilities.setReferencesProvider(true);
    capabilities.setDocumentHighlightProvider(true);
    capabilities.setRenameProvider(new RenameOptions(true));
    capabilities.setDocumentSymbolProvider(true);
    capabilities.setWorkspaceSymbolProvider(true);
    capabilities.setCallHierarchyProvider(true);
    capabilities.setFoldingRangeProvider(true);
    capabilities.setSelectionRangeProvider(true);
    capabilities.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(LayoutResponses.LEGEND, true, true));
    capabilities.setCodeLensProvider(new CodeLensOptions(false));
    capabilities.setInlayHintProvider(true);
    capabilities.setDocumentFormattingProvider(true);
    capabilities.setDocumentRangeFormattingProvider(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    capabilities.setWorkspace(new WorkspaceServerCapabilities(folders));
    return capabilities;
  }

  @Override
  public void initialized(InitializedParams params) {
    session.later(
        () -> {
          settings.pull();
          if (client.watchesFiles()) {
            watchProjectFiles();
          }
        });
  }

  private void watchProjectFiles() {
    FileSystemWatcher watcher = new FileSystemWatcher(Either.forLeft("**/" + ProjectFiles.NAME));
    Registration registration =
        new Registration(
            "pl0-project-files",
            "workspace/didChangeWatchedFiles",
            new DidChangeWatchedFilesRegistrationOptions(List.of(watcher)));
    CompletableFuture<?> unused =
        session.client().registerCapability(new RegistrationParams(List.of(registration)));
  }

  @Override
  public CompletableFuture<@Nullable Object> shutdown() {
    return session.shutdown();
  }

  @Override
  public void exit() {
    session.end();
  }

  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {
    // The server reports no progress, but lsp4j's default throws.
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documentRequests;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return workspaceRequests;
  }
}
