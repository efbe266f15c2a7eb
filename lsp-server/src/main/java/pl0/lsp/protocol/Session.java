package pl0.lsp.protocol;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import pl0.base.DeepStack;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.protocol.ProtocolLog;

/**
 * The life cycle of a connection, and the one thread on which all its work is done.
 *
 * <p>Handlers only queue their work, in the order of arrival. So the reader thread never blocks, a
 * request sees exactly the edits that came before it, and no document needs a lock.
 */
final class Session {
  private enum State {
    STARTING,
    RUNNING,
    SHUT_DOWN
  }

  private static final int END_PATIENCE_SECONDS = 2;

  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(work -> DeepStack.newThread(work, "lsp-worker"));
  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  private volatile State state = State.STARTING;
  private @Nullable Client client;

  void connect(Client remote) {
    client = remote;
  }

  Client client() {
    return requireNonNull(client);
  }

  <T> CompletableFuture<T> initialize(Supplier<T> work) {
    if (state != State.STARTING) {
      throw error(ResponseErrorCode.InvalidRequest, "lsp.initialized-twice");
    }
    state = State.RUNNING;
    return request(work);
  }

  CompletableFuture<@Nullable Object> shutdown() {
    CompletableFuture<@Nullable Object> done = request(() -> null);
    state = State.SHUT_DOWN;
    return done;
  }

  /** Each request has a future of its own, since lsp4j cancels the one that it is given. */
  <T extends @Nullable Object> CompletableFuture<T> request(Supplier<T> work) {
    if (state != State.RUNNING) {
      return CompletableFuture.failedFuture(
          state == State.STARTING
              ? error(ResponseErrorCode.ServerNotInitialized, "lsp.not-initialized")
              : error(ResponseErrorCode.InvalidRequest, "lsp.shut-down"));
    }
    CompletableFuture<T> result = new CompletableFuture<>();
    worker.execute(
        () -> {
          try {
            if (!result.isCancelled()) {
              result.complete(work.get());
            }
          } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            result.completeExceptionally(e);
          }
        });
    return result;
  }

  /** Queues the work of a notification, which has no one to tell if it fails. */
  void later(Runnable work) {
    if (state != State.RUNNING) {
      return;
    }
    worker.execute(
        () -> {
          try {
            work.run();
          } catch (OutOfMemoryError e) {
            client().warn(Message.of("lsp.out-of-memory"));
          } catch (RuntimeException | StackOverflowError e) {
            ProtocolLog.warn("a notification could not be handled", e);
          }
        });
  }

  static ResponseErrorException error(ResponseErrorCode code, String key, Object... arguments) {
    return new ResponseErrorException(new ResponseError(code, Message.text(key, arguments), null));
  }

  /** A parameter that the protocol demands, but that a client may have left out. */
  static <T> T required(@Nullable T parameter, String name) {
    if (parameter == null) {
      throw error(ResponseErrorCode.InvalidParams, "lsp.missing-parameter", name);
    }
    return parameter;
  }

  /** lsp4j's own answer to a failure would be a stack trace. */
  static ResponseError describeFailure(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof ResponseErrorException known) {
      return known.getResponseError();
    }
    if (cause instanceof UserError error) {
      return new ResponseError(ResponseErrorCode.RequestFailed, error.getMessage(), null);
    }

    ProtocolLog.warn("a request failed", cause);
    return new ResponseError(
        ResponseErrorCode.InternalError, Message.text("lsp.request-failed", cause), null);
  }

  /** If the process cannot be found now, it runs in another container and cannot be watched. */
  void endWith(long clientProcessId) {
    ProcessHandle.of(clientProcessId)
        .ifPresent(
            process -> {
              CompletableFuture<?> unused = process.onExit().thenRun(this::end);
            });
  }

  /** Ends the session once the queued work is answered, or soon in any case. */
  void end() {
    int status = state == State.SHUT_DOWN ? 0 : 1;
    worker.execute(() -> exitStatus.complete(status));
    CompletableFuture<?> unused =
        exitStatus.completeOnTimeout(status, END_PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  int awaitEnd() {
    return exitStatus.join();
  }
}
