package pl0.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import pl0.compiler.Analysis;
import pl0.compiler.Executable;
import pl0.compiler.code.SourceMap;
import pl0.compiler.text.UnreadableFile;
import pl0.vm.Fault;
import pl0.vm.Machine;
import pl0.vm.Operation;
import pl0.vm.StreamInput;
import pl0.vm.StreamOutput;

/** Runs a program on the standard streams, and explains how it failed if it does. */
final class Runner {
  /** A null {@code traceStores} leaves it to the dialect. */
  record Options(@Nullable Boolean traceStores, long maxSteps) {
    static final Options DEFAULT = new Options(null, Long.MAX_VALUE);
  }

  private static final int FLUSH_PATIENCE_MILLIS = 200;

  private final Streams streams;
  private final Sources sources;
  private final Options options;
  private final StreamOutput output;

  Runner(Streams streams, Sources sources, Options options) {
    this.streams = streams;
    this.sources = sources;
    this.options = options;
    output = new StreamOutput(streams.rawOut(), streams.outIsTerminal());
  }

  int run(String file) throws UnreadableFile {
    if (Executable.isPcodeName(file)) {
      return runPcode(file);
    }
    Analysis analysis = sources.analyse(file);
    if (sources.reportErrors(file, analysis)) {
      return Status.SOURCE_ERRORS;
    }
    return execute(file, Executable.of(analysis), analysis.settings().tracesStores());
  }

  int runPcode(String file) throws UnreadableFile {
    Executable executable = sources.executable(file, true);
    return executable == null ? Status.SOURCE_ERRORS : execute(file, executable, false);
  }

  private int execute(String file, Executable executable, boolean dialectTracesStores) {
    boolean traceStores = options.traceStores != null ? options.traceStores : dialectTracesStores;
    Prompt prompt = new Prompt(executable);
    Machine machine =
        new Machine(executable.code(), new StreamInput(streams.in(), prompt), output, traceStores);
    prompt.machine = machine;
    Thread onInterrupt = new FlushOnInterrupt();
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try {
      machine.runToEnd(options.maxSteps);
      output.flush();
      SourceMap map = executable.map();
      if (map != null
          && !traceStores
          && streams.errIsTerminal()
          && !FinalVariables.hasOutput(executable.code())) {
        streams.err().print(FinalVariables.render(map.units().get(0).place(), machine::cell));
      }
      return machine.exitStatus();
    } catch (Fault fault) {
      output.flush();
      streams
          .err()
          .print(
              FaultReport.render(
                  Sources.displayName(file),
                  executable,
                  fault,
                  machine.callStack(),
                  streams.errPalette()));
      return fault.kind().status();
    } finally {
      removeHook(onInterrupt);
    }
  }

  private static void removeHook(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException ignored) {
      // Ctrl-C came just as the run ended.
    }
  }

  /** Shows pending output before a read, and on a terminal says which variable is wanted. */
  private final class Prompt implements Runnable {
    private final Executable executable;
    private @Nullable Machine machine;

    Prompt(Executable executable) {
      this.executable = executable;
    }

    @Override
    public void run() {
      output.flush();
      if (machine != null
          && streams.inIsTerminal()
          && streams.errIsTerminal()
          && output.isAtLineStart()
          && executable.code().get(machine.p()).operation() == Operation.READ) {
        String name = executable.nameAt(machine.p());
        streams.err().print((name != null ? name : "") + "? ");
        streams.err().flush();
      }
    }
  }

  /**
   * Saves the pending output on Ctrl-C, but does not wait for a reader that has stopped reading.
   */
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
