package pl0.cli;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.compiler.Analysis;
import pl0.compiler.Executable;
import pl0.compiler.code.SourceMap;
import pl0.compiler.text.UnreadableFile;
import pl0.vm.Operation;
import pl0.vm.Outcome;
import pl0.vm.RunOptions;
import pl0.vm.cl0.Cl0File;
import pl0.vm.cl0.Cl0Machine;
import pl0.vm.cl0.Cl0Program;
import pl0.vm.engine.Engine;
import pl0.vm.engine.Execution;

/** Runs a program on the standard streams, and explains how it failed if it does. */
final class Runner {
  /** A null {@code traceStores} leaves it to the dialect. */
  record Options(@Nullable Boolean traceStores, boolean traces, long maxSteps, Engine engine) {
    static final Options DEFAULT = new Options(null, false, RunOptions.NO_LIMIT, Engine.AUTO);
  }

  private final Streams streams;
  private final Sources sources;
  private final Options options;
  private @Nullable Execution execution;

  Runner(Streams streams, Sources sources, Options options) {
    this.streams = streams;
    this.sources = sources;
    this.options = options;
  }

  int run(String file) throws UnreadableFile {
    if (Cl0File.isItsName(file)) {
      return runBytecode(file);
    }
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

  private int runBytecode(String file) throws UnreadableFile {
    Cl0Program program = Cl0Program.read(sources.bytes(file));
    if (BytecodeReport.printFlaws(file, program, streams)) {
      return Status.SOURCE_ERRORS;
    }
    noteIfInterpreted("a .cl0 file is always interpreted");
    try (ProgramConsole console = new ProgramConsole(streams)) {
      Cl0Machine machine =
          new Cl0Machine(
              program,
              console.inputFor(() -> ""),
              console.output,
              Boolean.TRUE.equals(options.traceStores));
      Outcome outcome =
          machine.run(
              options.maxSteps, options.traces ? new Tracer(streams, console.output)::trace : null);
      console.output.flush();
      if (outcome instanceof Outcome.Failed failed) {
        streams.err().print(BytecodeReport.render(file, program, failed, streams.errPalette()));
      }
      return outcome.status();
    }
  }

  private int execute(String file, Executable executable, boolean dialectTracesStores) {
    boolean traceStores = options.traceStores != null ? options.traceStores : dialectTracesStores;
    SourceMap map = executable.map();
    boolean showsVariables =
        map != null
            && !traceStores
            && streams.errIsTerminal()
            && !FinalVariables.hasOutput(executable.code());
    Outcome outcome =
        outcomeOf(
            executable, new RunOptions(traceStores, options.maxSteps, map != null, showsVariables));
    if (outcome instanceof Outcome.Failed failed) {
      streams
          .err()
          .print(
              FaultReport.render(
                  sources.displayName(file),
                  executable,
                  failed.fault(),
                  failed.callStack(),
                  streams.errPalette()));
    } else if (showsVariables && outcome instanceof Outcome.Finished finished) {
      streams
          .err()
          .print(FinalVariables.render(requireNonNull(map).units().get(0).place(), finished::cell));
    }
    return outcome.status();
  }

  private Outcome outcomeOf(Executable executable, RunOptions runOptions) {
    try (ProgramConsole console = new ProgramConsole(streams)) {
      Execution started =
          new Execution(
              executable.code(),
              runOptions,
              console.inputFor(() -> wantedInteger(executable)),
              console.output);
      execution = started;
      if (options.traces) {
        noteIfInterpreted("a trace needs the interpreter");
      }
      Tracer tracer = new Tracer(streams, console.output);
      Outcome outcome =
          options.traces
              ? started.runObserved(machine -> tracer.trace(machine, executable.code()))
              : started.run(options.engine);
      console.output.flush();
      return outcome;
    }
  }

  private @Nullable String wantedInteger(Executable executable) {
    int address = requireNonNull(execution).readAddress();
    return executable.code().get(address).operation() == Operation.READ
        ? Objects.requireNonNullElse(executable.nameAt(address), "")
        : null;
  }

  private void noteIfInterpreted(String reason) {
    if (options.engine == Engine.JIT) {
      streams.complain("--engine jit has no effect: " + reason);
    }
  }
}
