package pl0.lsp.protocol;

import java.util.List;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;

/** What the server offers. {@link Handlers} has a route for each. */
final class Capabilities {
  private Capabilities() {}

  static InitializeResult announce() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    ServerCapabilities offer = new ServerCapabilities();
    offer.setTextDocumentSync(sync);
    offer.setWorkspace(new WorkspaceServerCapabilities(folders));
    offer.setCallHierarchyProvider(true);
    offer.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    offer.setCodeLensProvider(new CodeLensOptions(false));
    offer.setCompletionProvider(new CompletionOptions(false, List.of()));
    offer.setDefinitionProvider(true);
    offer.setDocumentFormattingProvider(true);
    offer.setDocumentHighlightProvider(true);
    offer.setDocumentRangeFormattingProvider(true);
    offer.setDocumentSymbolProvider(true);
    offer.setFoldingRangeProvider(true);
    offer.setHoverProvider(true);
    offer.setInlayHintProvider(true);
    offer.setInlineValueProvider(true);
    offer.setReferencesProvider(true);
    offer.setRenameProvider(new RenameOptions(true));
    offer.setSelectionRangeProvider(true);
    offer.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(LayoutResponses.LEGEND, true, true));
    offer.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
    offer.setWorkspaceSymbolProvider(true);
    return new InitializeResult(offer, new ServerInfo("pl0-lsp", LanguageServerProcess.version()));
  }
}
