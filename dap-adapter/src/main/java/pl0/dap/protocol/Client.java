package pl0.dap.protocol;

import com.google.gson.JsonObject;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;

/** The editor, with the one event that this adapter adds to the protocol. */
public interface Client extends IDebugProtocolClient {
  /** Sent with {@code variable} and {@code prompt} when a read waits for the user. */
  @JsonNotification("pl0/inputNeeded")
  void inputNeeded(JsonObject request);
}
