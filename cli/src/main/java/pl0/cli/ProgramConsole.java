package pl0.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import pl0.vm.Input;
import pl0.vm.StreamInput;
import pl0.vm.StreamOutput;

/**
 * A running program's input and output. Until it is closed, Ctrl-C saves what is still buffered.
 */
final class ProgramConsole implements AutoCloseable {
  /** Tells what a program is about to read. */
  interface Reader {
    /** The variable's name, which may be empty; null if the read wants no integer. */
    @Nullable String wantedInteger();
  }

  private static final int FLUSH_PATIENCE_MILLIS = 200;

  final StreamOutput output;
  private final Streams streams;
  private final Thread onInterrupt = new FlushOnInterrupt();

  ProgramConsole(Streams streams) {
    this.streams = streams;
    output = new StreamOutput(streams.rawOut(), streams.outIsTerminal());
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  /** It shows pending output before a read, and on a terminal says which variable is wanted. */
  Input inputFor(Reader reader) {
    return new StreamInput(
        streams.in(),
        () -> {
          output.flush();
          boolean prompts =
              streams.inIsTerminal() && streams.errIsTerminal() && output.isAtLineStart();
          String name = prompts ? reader.wantedInteger() : null;
          if (name != null) {
            streams.err().print(name + "? ");
            streams.err().flush();
          }
        });
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException ignored) {
      // Ctrl-C came just as the run ended.
    }
  }

  /** It does not wait for a reader that has stopped reading. */
  private final class FlushOnInterrupt extends Thread {
    @Override
    public void run() {
      try {
        CompletableFuture.runAsync(output::close).get(FLUSH_PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException | ExecutionException | TimeoutException ignored) {
        // The process ends either way.
      }
    }
  }
}
