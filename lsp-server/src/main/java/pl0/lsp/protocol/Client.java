package pl0.lsp.protocol;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.lsp4j.ConfigurationItem;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;

/** What the server sends to the editor. It never waits for an answer. */
record Client(Endpoint remote) {
  static final String CONFIGURATION = "workspace/configuration";

  void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
    remote.notify("textDocument/publishDiagnostics", diagnostics);
  }

  void warn(Message message) {
    remote.notify("window/showMessage", new MessageParams(MessageType.Warning, message.toString()));
  }

  void inform(String message) {
    remote.notify("window/showMessage", new MessageParams(MessageType.Info, message));
  }

  void applyEdit(Object workspaceEdit) {
    ask("workspace/applyEdit", Map.of("edit", workspaceEdit));
  }

  /** Gives the answer, of whatever shape, to a callback on the reader's thread. */
  void askForSettings(String section, Consumer<@Nullable Object> callback) {
    ConfigurationItem item = new ConfigurationItem();
    item.setSection(section);
    CompletableFuture<?> unused =
        remote.request(CONFIGURATION, new ConfigurationParams(List.of(item))).thenAccept(callback);
  }

  void watch(String pattern) {
    DidChangeWatchedFilesRegistrationOptions options =
        new DidChangeWatchedFilesRegistrationOptions(
            List.of(new FileSystemWatcher(Either.forLeft(pattern))));
    Registration watching = new Registration(pattern, "workspace/didChangeWatchedFiles", options);
    ask("client/registerCapability", new RegistrationParams(List.of(watching)));
  }

  void refreshInlayHints() {
    ask("workspace/inlayHint/refresh", null);
  }

  private void ask(String method, @Nullable Object parameters) {
    CompletableFuture<?> unused = remote.request(method, parameters);
  }
}
