package pl0.cli.running;

import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedChannelException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import pl0.base.running.Console;
import pl0.base.running.StreamOutput;
import pl0.cli.io.Streams;

/**
 * A running program's input and output. Until it is closed, Ctrl-C saves what is still buffered.
 */
public final class ProgramConsole implements Console, AutoCloseable {
  private static final int FLUSH_PATIENCE_MILLIS = 200;

  private final StreamOutput output;
  private final Streams streams;
  private final Thread onInterrupt = new FlushOnInterrupt();

  public ProgramConsole(Streams streams) {
    this.streams = streams;
    output = new StreamOutput(streams.rawOut(), streams.outIsTerminal());
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  @Override
  public InputStream in() {
    return streams.in();
  }

  @Override
  public StreamOutput out() {
    return output;
  }

  @Override
  public boolean isWatched() {
    return streams.errIsTerminal();
  }

  @Override
  public void beforeRead(@Nullable String variable) {
    output.flush();
    if (variable != null && streams.inIsTerminal() && isWatched() && output.isAtLineStart()) {
      streams.err().print(variable + "? ");
      streams.err().flush();
    }
  }

  @Override
  public void note(String line) {
    // Where both streams go to one place, a value then follows the instruction that printed it.
    output.flush();
    streams.err().print(line + "\n");
    if (streams.err().checkError()) {
      throw new UncheckedIOException(new ClosedChannelException());
    }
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
