package pl0.compiler.running;

import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.running.Console;
import pl0.base.running.Engine;
import pl0.base.running.Failure;
import pl0.base.running.Program;
import pl0.base.running.ProgramHasErrors;
import pl0.vm.Input;
import pl0.vm.Outcome;
import pl0.vm.RunOptions;
import pl0.vm.StreamInput;
import pl0.vm.cl0.Cl0Error;
import pl0.vm.cl0.Cl0File;
import pl0.vm.cl0.Cl0Instruction;
import pl0.vm.cl0.Cl0Machine;
import pl0.vm.cl0.Cl0Program;

/** HTW bytecode that is ready to run. */
public record Cl0Executable(Cl0Program program) implements Program {
  /** Throws {@link ProgramHasErrors} if it has any. */
  public static Cl0Executable checked(String name, Cl0Program program) {
    if (!program.errors().isEmpty()) {
      throw new ProgramHasErrors(
          name, program.errors().stream().map(Cl0Executable::failureOf).toList());
    }
    return new Cl0Executable(program);
  }

  private static Failure failureOf(Cl0Error error) {
    Failure.Position position = positionOf(error.offset(), error.instruction());
    return new Failure(null, error.message(), error.help(), position);
  }

  @Override
  public Result run(Console console, Options options) {
    if (options.engine() == Engine.JIT) {
      console.note(Message.text("pl0.run.no-jit-for-cl0"));
    }
    Input input = new StreamInput(console.in(), () -> console.beforeRead(""));
    Outcome outcome =
        new Cl0Machine(program, input, console.out(), Boolean.TRUE.equals(options.traceStores()))
            .run(
                options.maxSteps(),
                options.traces() || options.maxSteps() != RunOptions.NO_LIMIT
                    ? machine -> observe(machine, console, options)
                    : null);
    return outcome instanceof Outcome.Failed failed
        ? Result.failed(failed.status(), failed.fault().reason(), failed.callStack(), this::callAt)
        : Result.ended(outcome.status());
  }

  private static void observe(Cl0Machine machine, Console console, Options options) {
    if (options.traces()) {
      console.note(Tracer.line(machine));
    } else if (machine.steps() % RunOptions.STEPS_PER_CHECK == 0) {
      console.checkIn();
    }
  }

  private Call callAt(int index) {
    Cl0Instruction instruction = program.file().code().get(index);
    return new Call(program.procedureAt(index), positionOf(instruction.offset(), instruction));
  }

  private static Failure.Position positionOf(int offset, @Nullable Cl0Instruction instruction) {
    return new Failure.InBytes(
        offset < 0
            ? Message.of("cl0.header")
            : Message.of("cl0.offset", Cl0Instruction.hex(offset)),
        Math.max(0, offset + Cl0File.HEADER_BYTES),
        instruction == null ? null : instruction.toString());
  }
}
