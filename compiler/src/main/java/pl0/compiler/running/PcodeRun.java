package pl0.compiler.running;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.running.Console;
import pl0.base.running.Engine;
import pl0.base.running.Failure;
import pl0.base.running.Program;
import pl0.compiler.Analysis;
import pl0.vm.Instruction;
import pl0.vm.Outcome;
import pl0.vm.RunOptions;
import pl0.vm.StreamInput;
import pl0.vm.engine.Execution;

/** One run of P-code on a console. */
final class PcodeRun {
  private final Executable executable;
  private final Console console;
  private @Nullable Execution execution;

  PcodeRun(Executable executable, Console console) {
    this.executable = executable;
    this.console = console;
  }

  Program.Result run(Program.Options options) {
    List<Instruction> code = executable.code();
    Analysis analysis = executable.analysis();
    boolean traceStores = executable.tracesStores(options.traceStores());
    boolean showsVariables =
        analysis != null && !traceStores && console.isWatched() && !FinalVariables.hasOutput(code);
    RunOptions runOptions =
        new RunOptions(
            traceStores,
            options.maxSteps(),
            analysis != null,
            showsVariables,
            executable.machine().rules(),
            console);
    execution =
        new Execution(code, runOptions, new StreamInput(console.in(), new Prompt()), console.out());
    if (options.traces() && options.engine() == Engine.JIT) {
      console.note(Message.text("pl0.run.no-jit-for-trace"));
    }
    Outcome outcome =
        options.traces()
            ? execution.runObserved(machine -> console.note(Tracer.line(machine, executable)))
            : execution.run(options.engine());
    if (outcome instanceof Outcome.Failed failed) {
      Message why = executable.describe(failed.fault(), failed.callStack()[0]);
      return Program.Result.failed(failed.status(), why, failed.callStack(), this::callAt);
    }
    if (showsVariables && outcome instanceof Outcome.Finished finished) {
      FinalVariables.show(requireNonNull(analysis).main(), finished::cell, console);
    }
    return Program.Result.ended(outcome.status());
  }

  private Program.Call callAt(int address) {
    return new Program.Call(
        executable.routineAt(address),
        new Failure.InText(executable.source(), executable.spanOf(address)));
  }

  /**
   * Only a read of an integer gets a prompt. It is no lambda, since the first of those slows the
   * start.
   */
  private final class Prompt implements Runnable {
    @Override
    public void run() {
      int address = requireNonNull(execution).readAddress();
      boolean readsInteger = executable.code().get(address).readsInteger();
      console.beforeRead(
          readsInteger ? Objects.requireNonNullElse(executable.nameAt(address), "") : null);
    }
  }
}
