package pl0.cli;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import pl0.compiler.Analysis;
import pl0.compiler.Executable;
import pl0.compiler.code.SourceMap;
import pl0.compiler.text.UnreadableFile;
import pl0.vm.Operation;
import pl0.vm.Outcome;
import pl0.vm.RunOptions;
import pl0.vm.StreamInput;
import pl0.vm.StreamOutput;
import pl0.vm.engine.Engine;
import pl0.vm.engine.Execution;

/** Runs a program on the standard streams, and explains how it failed if it does. */
final class Runner {
  /** A null {@code traceStores} leaves it to the dialect. */
  record Options(@Nullable Boolean traceStores, long maxSteps, Engine engine) {
    static final Options DEFAULT = new Options(null, RunOptions.NO_LIMIT, Engine.AUTO);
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
    SourceMap map = executable.map();
    boolean showsVariables =
        map != null
            && !traceStores
            && streams.errIsTerminal()
            && !FinalVariables.hasOutput(executable.code());
    Prompt prompt = new Prompt(executable);
    RunOptions runOptions =
        new RunOptions(traceStores, options.maxSteps, map != null, showsVariables);
    Execution execution =
        new Execution(executable.code(), runOptions, new StreamInput(streams.in(), prompt), output);
    prompt.execution = execution;
    Thread onInterrupt = new FlushOnInterrupt();
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try {
      Outcome outcome = execution.run(options.engine);
      output.flush();
      if (outcome instanceof Outcome.Failed failed) {
        streams
            .err()
            .print(
                FaultReport.render(
                    Sources.displayName(file),
                    executable,
                    failed.fault(),
                    failed.callStack(),
                    streams.errPalette()));
      } else if (showsVariables && outcome instanceof Outcome.Finished finished) {
        streams
            .err()
            .print(
                FinalVariables.render(requireNonNull(map).units().get(0).place(), finished::cell));
      }
      return outcome.status();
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
    private @Nullable Execution execution;

    Prompt(Executable executable) {
      this.executable = executable;
    }

    @Override
    public void run() {
      output.flush();
      if (execution != null
          && streams.inIsTerminal()
          && streams.errIsTerminal()
          && output.isAtLineStart()
          && executable.code().get(execution.readAddress()).operation() == Operation.READ) {
        String name = executable.nameAt(execution.readAddress());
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
