package pl0.tester.comparing;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.running.Output;
import pl0.compiler.Analysis;
import pl0.compiler.code.MachineCode;
import pl0.vm.Fault;
import pl0.vm.Instruction;
import pl0.vm.Machine;
import pl0.vm.Opcode;
import pl0.vm.RecordedInput;
import pl0.vm.machines.CodeFile;
import pl0.vm.machines.MachineSpec;

/**
 * The first step in which a student's code does something else than a plain compiler's.
 *
 * @param message null if the step may be only a matter of style
 * @param line the line of the source that the step belongs to, from 1
 * @param kind equal for two programs that go astray in the same way
 */
public record FirstDivergence(@Nullable Message message, int line, String kind) {
  private static final int MOST_STEPS = 200_000;

  /**
   * With more differences the compiler has a style of its own, and another instruction proves
   * nothing.
   */
  private static final int MOST_DIFFERENCES = 3;

  /** Null if no such step is found. */
  public static @Nullable FirstDivergence find(Analysis source, CodeFile file, String input) {
    MachineCode plain = MachineCode.of(source.compiled(), file.machine());
    if (!plain.errors().isEmpty()) {
      return null;
    }
    Walk theirs = new Walk(file.code(), file.machine(), input);
    Walk ours = new Walk(plain.code(), file.machine(), input);
    while (ours.step() && theirs.step() && ours.machine.steps() < MOST_STEPS) {
      if (!theirs.didTheSameAs(ours)) {
        Comparison comparison = Comparison.of(file, plain);
        Instruction did = theirs.last();
        boolean isSure =
            did.opcode() == ours.last().opcode()
                && did.operation() != null
                && did.operation().pops() == ours.last().pops();
        int line = source.source().lineOf(plain.map().origin(ours.index).span().start()) + 1;
        Message message =
            Message.of(
                "test.diverges",
                comparison.theirs.get(theirs.index).address(),
                UserText.quote(comparison.theirs.get(theirs.index).text()),
                UserText.quote(comparison.ours.get(ours.index).text()),
                line);
        return new FirstDivergence(
            isSure || comparison.differences() <= MOST_DIFFERENCES ? message : null,
            line,
            kindOf(did) + " " + kindOf(ours.last()));
      }
    }
    return null;
  }

  private static Object kindOf(Instruction instruction) {
    return Objects.requireNonNullElse(instruction.operation(), instruction.opcode());
  }

  /**
   * A run that is taken an instruction at a time. Jumps are passed over, since compilers differ in
   * those.
   */
  private static final class Walk {
    final List<Instruction> code;
    final Machine machine;
    int index;
    boolean hasFailed;

    Walk(List<Instruction> code, MachineSpec spec, String input) {
      this.code = code;
      machine = new Machine(code, spec.rules(), RecordedInput.of(input), Output.NONE, false);
    }

    /** False if the run has ended. */
    boolean step() {
      do {
        if (hasFailed
            || machine.isFinished()
            || machine.p() >= code.size()
            || machine.steps() > 2 * MOST_STEPS) {
          return false;
        }
        index = machine.p();
        try {
          machine.run(1);
        } catch (Fault e) {
          hasFailed = true;
        }
      } while (last().opcode() == Opcode.JMP && !hasFailed);
      return true;
    }

    Instruction last() {
      return code.get(index);
    }

    /**
     * Variables may lie at other offsets, and a frame may be larger, so values count where there
     * are some.
     */
    boolean didTheSameAs(Walk plain) {
      Instruction mine = last();
      Instruction other = plain.last();
      if (hasFailed
          || plain.hasFailed
          || mine.opcode() != other.opcode()
          || mine.level() != other.level()) {
        return hasFailed && plain.hasFailed;
      } else if (mine.opcode() == Opcode.INT) {
        return mine.argument() >= other.argument();
      }
      boolean bothCompute =
          other.pushes() == 1 && mine.pushes() == 1 && mine.pops() == other.pops();
      return bothCompute
          ? machine.cell(machine.t()) == plain.machine.cell(plain.machine.t())
          : mine.operation() == other.operation();
    }
  }
}
