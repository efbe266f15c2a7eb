package pl0.lsp.protocol;

import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.jspecify.annotations.Nullable;
import pl0.compiler.DeepStack;
import pl0.protocol.MessageReader;
import pl0.protocol.ProtocolLog;

/** Connects the language server to a pair of streams, and keeps it until its client is gone. */
public final class LanguageServerProcess {
  private LanguageServerProcess() {}

  public static String version() {
    String version = LanguageServerProcess.class.getPackage().getImplementationVersion();
    return version != null ? version : "development build";
  }

  /**
   * Returns the exit status, after {@code exit}, the end of input, or the death of the client's
   * process.
   */
  public static int serve(InputStream in, OutputStream out, @Nullable Long clientProcessId) {
    ProtocolLog.install();
    Session session = new Session();
    OpenDocuments documents = new OpenDocuments(session);
    List<Object> services =
        List.of(new Pl0LanguageServer(session, documents), new ViewRequests(documents));
    Map<String, JsonRpcMethod> methods =
        new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
    methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
    methods.putAll(ServiceEndpoints.getSupportedMethods(ViewRequests.class));
    MessageJsonHandler json = new MessageJsonHandler(methods);
    RemoteEndpoint endpoint =
        new RemoteEndpoint(
            new StreamMessageConsumer(new BufferedOutputStream(out), json),
            ServiceEndpoints.toEndpoint(services),
            session::describeFailure);
    json.setMethodProvider(endpoint);
    session.connect(ServiceEndpoints.toServiceObject(endpoint, LanguageClient.class));
    if (clientProcessId != null) {
      session.endWith(clientProcessId);
    }
    DeepStack.newThread(
            () -> {
              new MessageReader(in, json, endpoint).readAll(Runnable::run);
              session.end();
            },
            "lsp-reader")
        .start();
    return session.awaitEnd();
  }
}
