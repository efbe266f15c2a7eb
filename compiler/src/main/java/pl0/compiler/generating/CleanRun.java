package pl0.compiler.generating;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.running.Output;
import pl0.compiler.Analysis;
import pl0.vm.Fault;
import pl0.vm.Instruction;
import pl0.vm.Machine;
import pl0.vm.MachineRules;
import pl0.vm.Operation;
import pl0.vm.RecordedInput;

/**
 * A run that means the same for every correct compiler: it ends soon and well, reads no unassigned
 * variable, and nothing overflows.
 *
 * @param reads how many numbers it takes from its input
 */
public record CleanRun(int reads) {
  private static final int MOST_STEPS = 100_000;

  /**
   * Null if the run is not clean. With {@code floorsDivision}, no quotient may be negative and
   * inexact.
   */
  public static @Nullable CleanRun of(Analysis analysis, String input, boolean floorsDivision) {
    List<Instruction> code = analysis.compiled().code();
    Machine machine =
        new Machine(code, MachineRules.OURS, RecordedInput.of(input), Output.NONE, false);
    BitSet unassigned = new BitSet();
    int reads = 0;
    try {
      while (!machine.isFinished()) {
        Instruction next = code.get(machine.p());
        if (machine.steps() == MOST_STEPS
            || !trackCells(next, machine, unassigned)
            || !isExact(next.operation(), machine, floorsDivision)) {
          return null;
        }
        reads += next.readsInteger() ? 1 : 0;
        machine.run(1);
      }
    } catch (Fault e) {
      return null;
    }
    return new CleanRun(reads);
  }

  /** False if the instruction is about to load a cell that was never set. */
  private static boolean trackCells(Instruction next, Machine machine, BitSet unassigned) {
    int top = machine.t();
    // What lay above the top belonged to calls that have ended.
    unassigned.clear(top + 1, Math.max(top + 1, unassigned.length()));
    switch (next.opcode()) {
      case INT -> unassigned.set(top + 1 + Machine.FIRST_VARIABLE, top + 1 + next.argument());
      case STO -> unassigned.clear(cellOf(next, machine));
      case STI -> unassigned.clear(machine.cell(top - 1));
      case LOD -> {
        return !unassigned.get(cellOf(next, machine));
      }
      case LDI -> {
        return !unassigned.get(machine.cell(top));
      }
      default -> {}
    }
    return true;
  }

  private static int cellOf(Instruction access, Machine machine) {
    int frame = machine.b();
    for (int i = 0; i < access.level(); i++) {
      frame = machine.outerOf(frame);
    }
    return frame + access.argument();
  }

  private static boolean isExact(
      @Nullable Operation operation, Machine machine, boolean floorsDivision) {
    if (operation == null || operation.pops() != 2) {
      return true;
    }
    long left = machine.cell(machine.t() - 1);
    long right = machine.cell(machine.t());
    return switch (operation) {
      case ADD -> left + right == (int) (left + right);
      case SUBTRACT -> left - right == (int) (left - right);
      case MULTIPLY -> left * right == (int) (left * right);
      case DIVIDE -> !floorsDivision || right == 0 || left / right == Math.floorDiv(left, right);
      default -> true;
    };
  }
}
