package pl0.lsp.protocol;

import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import pl0.base.messages.Message;
import pl0.lsp.features.TrialRun;

/** What {@code workspace/executeCommand} does, for clients that cannot do it themselves. */
record Commands(Session session, OpenDocuments documents) {
  static final String RUN = "pl0.run";
  static final String DEBUG = "pl0.debug";
  private static final String APPLY_FIX = "pl0.applyFix";
  static final List<String> ALL = List.of(RUN, DEBUG, APPLY_FIX);

  /** A fix for a client that takes no edits in a code action. */
  static Command applying(CodeAction fix, Document document) {
    return new Command(
        fix.getTitle(), APPLY_FIX, List.of(document.uri(), document.version(), fix.getEdit()));
  }

  CompletableFuture<?> execute(ExecuteCommandParams params) {
    String command = Session.required(params.getCommand(), "command");
    List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
    if (!ALL.contains(command)
        || arguments.size() != (command.equals(APPLY_FIX) ? 3 : 1)
        || !(arguments.get(0) instanceof JsonPrimitive uri)) {
      throw Session.error(ResponseErrorCode.InvalidParams, "lsp.bad-command", command);
    }
    return documents.request(
        uri::getAsString,
        document -> {
          Client client = session.client();
          if (command.equals(RUN)) {
            client.inform(TrialRun.of(document.snapshot()));
          } else if (command.equals(DEBUG)) {
            client.inform(Message.text("lsp.how-to-debug"));
          } else if (new JsonPrimitive(document.version()).equals(arguments.get(1))) {
            client.applyEdit(arguments.get(2));
          } else {
            client.warn(Message.of("lsp.fix-outdated"));
          }
          return null;
        });
  }
}
