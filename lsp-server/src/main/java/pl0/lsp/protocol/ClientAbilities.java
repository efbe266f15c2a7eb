package pl0.lsp.protocol;

import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.jspecify.annotations.Nullable;

/** What the client said that it can do. Any part of its declaration may be absent. */
final class ClientAbilities {
  private Optional<TextDocumentClientCapabilities> text = Optional.empty();
  private Optional<WorkspaceClientCapabilities> workspace = Optional.empty();

  void declare(@Nullable ClientCapabilities capabilities) {
    text = Optional.ofNullable(capabilities).map(ClientCapabilities::getTextDocument);
    workspace = Optional.ofNullable(capabilities).map(ClientCapabilities::getWorkspace);
  }

  boolean answersConfigurationPulls() {
    return workspace.map(WorkspaceClientCapabilities::getConfiguration).orElse(false);
  }

  boolean watchesFiles() {
    return workspace
        .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
        .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
        .orElse(false);
  }

  boolean rendersMarkdownHovers() {
    return text.map(TextDocumentClientCapabilities::getHover)
        .map(HoverCapabilities::getContentFormat)
        .map(formats -> formats.contains(MarkupKind.MARKDOWN))
        .orElse(true);
  }

  boolean takesSnippets() {
    return text.map(TextDocumentClientCapabilities::getCompletion)
        .map(CompletionCapabilities::getCompletionItem)
        .map(CompletionItemCapabilities::getSnippetSupport)
        .orElse(false);
  }

  boolean nestsSymbols() {
    return text.map(TextDocumentClientCapabilities::getDocumentSymbol)
        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
        .orElse(false);
  }

  boolean refreshesHints() {
    return workspace
        .map(WorkspaceClientCapabilities::getInlayHint)
        .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
        .orElse(false);
  }
}
