package pl0.lsp.protocol;

import com.google.gson.JsonElement;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/**
 * The methods that the server handles. lsp4j can find these from annotations, but scanning all of
 * the protocol's takes longer than everything else at start.
 */
final class Routes implements Endpoint {
  private final Session session;
  private final Map<String, JsonRpcMethod> methods = new HashMap<>();
  private final Map<String, Function<Object, CompletableFuture<?>>> requests = new HashMap<>();
  private final Map<String, Consumer<Object>> notifications = new HashMap<>();

  Routes(Session session) {
    this.session = session;
    // Of the requests to the client, only this one has an answer that matters.
    methods.put(
        Client.CONFIGURATION,
        JsonRpcMethod.request(Client.CONFIGURATION, JsonElement.class, ConfigurationParams.class));
  }

  Map<String, JsonRpcMethod> methods() {
    return methods;
  }

  /** The handler runs on the reader's thread, so it only queues work. */
  <P> void onRequest(
      String method, Class<P> parameters, Function<P, CompletableFuture<?>> handler) {
    methods.put(method, JsonRpcMethod.request(method, Object.class, parameters));
    requests.put(
        method,
        received ->
            handler.apply(
                parameters.cast(
                    parameters == JsonElement.class
                        ? received
                        : Session.required(received, "params"))));
  }

  <P> void onNotificationAtOnce(String method, Class<P> parameters, Consumer<P> handler) {
    methods.put(method, JsonRpcMethod.notification(method, parameters));
    notifications.put(method, received -> handler.accept(parameters.cast(received)));
  }

  /** The handler runs on the session's thread, in the order of arrival. */
  <P> void onNotification(String method, Class<P> parameters, Consumer<P> handler) {
    onNotificationAtOnce(
        method, parameters, received -> session.later(() -> handler.accept(received)));
  }

  @Override
  public CompletableFuture<?> request(String method, Object parameters) {
    Function<Object, CompletableFuture<?>> handler = requests.get(method);
    return handler != null
        ? handler.apply(parameters)
        : session.request(
            () -> {
              throw Session.error(ResponseErrorCode.MethodNotFound, "lsp.unknown-method", method);
            });
  }

  @Override
  public void notify(String method, Object parameters) {
    Consumer<Object> handler = notifications.get(method);
    if (handler != null) {
      handler.accept(parameters);
    }
  }
}
