package pl0.dap.protocol;

import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.debug.DebugRemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import pl0.base.DeepStack;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.protocol.MessageReader;
import pl0.protocol.ProtocolLog;

/**
 * The adapter's one loop: it answers the messages that have arrived, then runs the program a
 * little.
 *
 * <p>As both happen on one thread, nothing needs a lock, a request never waits for more than a
 * moment, and each response is written before the events that its request causes.
 */
public final class DebugAdapterProcess {
  private DebugAdapterProcess() {}

  /** Returns after {@code disconnect} or the end of input. */
  public static void serve(InputStream in, OutputStream out, DebuggeeLoader loader) {
    ProtocolLog.install();
    DebugSession session = new DebugSession(loader);
    List<Object> services =
        List.of(
            new ControlRequests(session),
            new BreakpointRequests(session),
            new StateRequests(session),
            new CodeRequests(session));
    Map<String, JsonRpcMethod> methods =
        new HashMap<>(ServiceEndpoints.getSupportedMethods(Client.class));
    services.forEach(
        service -> methods.putAll(ServiceEndpoints.getSupportedMethods(service.getClass())));
    MessageJsonHandler json = new ResponseWriter(methods);
    RemoteEndpoint endpoint =
        new DebugRemoteEndpoint(
            new StreamMessageConsumer(new BufferedOutputStream(out), json),
            ServiceEndpoints.toEndpoint(services),
            DebugAdapterProcess::describeFailure);
    json.setMethodProvider(endpoint);
    session.connect(ServiceEndpoints.toServiceObject(endpoint, Client.class));

    BlockingQueue<Runnable> messages = new LinkedBlockingQueue<>();
    DeepStack.newThread(
            () -> {
              new MessageReader(in, json, endpoint, new BadMessages(endpoint))
                  .readAll(messages::add);
              messages.add(session::close);
            },
            "dap-reader")
        .start();
    try {
      while (!session.isClosed()) {
        Runnable message = messages.poll(session.idleMillis(), TimeUnit.MILLISECONDS);
        if (message != null) {
          message.run();
        }
        session.work();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private record BadMessages(RemoteEndpoint endpoint) implements MessageReader.Listener {
    @Override
    public void unreadable(String body, Throwable cause) {
      if (cause instanceof MessageIssueException issue && issue.getRpcMessage() != null) {
        endpoint.handle(issue.getRpcMessage(), issue.getIssues());
      } else {
        ProtocolLog.warn("a malformed message was ignored", cause);
      }
    }

    @Override
    public void tooLarge() {
      ProtocolLog.warn("a message was ignored", new OutOfMemoryError());
    }
  }

  /** lsp4j's own answer would be "Internal error." with a stack trace. */
  private static ResponseError describeFailure(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof ResponseErrorException known) {
      return known.getResponseError();
    }
    if (cause instanceof UserError error) {
      return new ResponseError(
          ResponseErrorCode.RequestFailed,
          error.getMessage(),
          cause instanceof DebuggeeLoader.CannotStart errors ? errors.place : null);
    }
    ProtocolLog.warn("a request failed", cause);
    return new ResponseError(
        ResponseErrorCode.InternalError, Message.text("dap.request-failed", cause), null);
  }
}
