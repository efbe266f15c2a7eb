package pl0.vm.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl0.base.running.Engine;
import pl0.base.running.StreamOutput;
import pl0.vm.Fault;
import pl0.vm.Input;
import pl0.vm.Instruction;
import pl0.vm.Machine;
import pl0.vm.Outcome;
import pl0.vm.RunOptions;
import pl0.vm.jit.CompiledRun;

/**
 * Runs a program on the engine that suits it.
 *
 * <p>The machine is deterministic, so changing engines needs no transfer of state: the program
 * starts again, reads its input from a record, and its output is dropped up to where it had got.
 */
public final class Execution {
  /** In a JVM that has just started, this many steps take about as long as compiling. */
  private static final long STEPS_BEFORE_COMPILING = 40_000;

  private static final long STEPS_PER_INSTRUCTION = 200;

  /** Recursion this deep is mostly endless, and the interpreter gets to the overflow sooner. */
  private static final int SUSPICIOUS_DEPTH = 5000;

  private static final long STEPS_FOR_DEEP_RECURSION = 100_000_000;

  private final List<Instruction> code;
  private final RunOptions options;
  private final ReplayedInput input;
  private final StreamOutput output;
  private @Nullable Machine machine;
  private @Nullable CompiledRun compiled;

  public Execution(List<Instruction> code, RunOptions options, Input input, StreamOutput output) {
    this.code = code;
    this.options = options;
    this.input = new ReplayedInput(input);
    this.output = output;
  }

  /** The address of the read that is waiting for input. */
  public int readAddress() {
    return compiled != null ? compiled.readAddress() : requireNonNull(machine).p();
  }

  /** Whether compiled code did the run. */
  public boolean wasCompiled() {
    return compiled != null;
  }

  public Outcome run(Engine engine) {
    Outcome outcome = engine == Engine.AUTO ? interpretBriefly() : null;
    if (outcome == null && engine != Engine.INTERPRETER && options.rules().areOurs()) {
      outcome = runCompiled();
    }
    while (outcome == null) {
      options.checkIn();
      outcome = interpret(RunOptions.STEPS_PER_CHECK);
    }
    return outcome;
  }

  /** Interprets, and shows the machine to the observer before each instruction. */
  public Outcome runObserved(Consumer<Machine> observer) {
    Outcome outcome = interpret(0);
    while (outcome == null) {
      observer.accept(requireNonNull(machine));
      outcome = interpret(1);
    }
    return outcome;
  }

  private @Nullable Outcome interpretBriefly() {
    Outcome outcome = interpret(STEPS_BEFORE_COMPILING + STEPS_PER_INSTRUCTION * code.size());
    while (outcome == null
        && requireNonNull(machine).depth() > SUSPICIOUS_DEPTH
        && machine.steps() < STEPS_FOR_DEEP_RECURSION) {
      outcome = interpret(STEPS_BEFORE_COMPILING);
    }
    return outcome;
  }

  /** Goes on for some steps. Null if the program has not ended by then. */
  private @Nullable Outcome interpret(long steps) {
    if (machine == null) {
      machine = new Machine(code, options.rules(), input, output, options.traceStores());
    }
    try {
      machine.run(Math.min(steps, options.maxSteps() - machine.steps()));
      if (machine.isFinished()) {
        return machine.outcome();
      }
      if (machine.steps() == options.maxSteps()) {
        throw Fault.stepLimit(options.maxSteps());
      }
      return null;
    } catch (Fault fault) {
      return new Outcome.Failed(fault, machine.callStack());
    }
  }

  private @Nullable Outcome runCompiled() {
    compiled = CompiledRun.of(code, options, input, output);
    if (compiled == null) {
      return null;
    }
    startAgain();
    Outcome outcome = compiled.execute();
    if (outcome == null) {
      if (!input.isComplete()) {
        return new Outcome.Failed(Fault.stackOverflow(), new int[] {0});
      }
      compiled = null;
      startAgain();
    }
    return outcome;
  }

  private void startAgain() {
    machine = null;
    input.rewind();
    output.rewind();
  }
}
