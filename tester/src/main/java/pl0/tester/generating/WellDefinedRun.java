package pl0.tester.generating;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.running.Output;
import pl0.compiler.Analysis;
import pl0.tester.profile.Limits;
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
public record WellDefinedRun(int reads) {
  private static final int MOST_STEPS = 100_000;

  /** Null if the program's run is not well defined on a machine with these limits. */
  public static @Nullable WellDefinedRun of(Analysis analysis, String input, Limits limits) {
    Machine machine = machineFor(analysis, input);
    Integer reads = follow(analysis, machine, limits);
    return reads != null && machine.isFinished() ? new WellDefinedRun(reads) : null;
  }

  /** Whether two right machines may give different results. Of a long run, it sees the start. */
  public static boolean isOpenToChoice(Analysis analysis, String input, Limits limits) {
    return follow(analysis, machineFor(analysis, input), limits) == null;
  }

  private static Machine machineFor(Analysis analysis, String input) {
    return new Machine(
        analysis.compiled().code(), MachineRules.OURS, RecordedInput.of(input), Output.NONE, false);
  }

  /** Returns how many numbers were read, or null on coming to a step that is not well defined. */
  private static @Nullable Integer follow(Analysis analysis, Machine machine, Limits limits) {
    List<Instruction> code = analysis.compiled().code();
    BitSet unassigned = new BitSet();
    int reads = 0;
    try {
      while (!machine.isFinished() && machine.steps() < MOST_STEPS) {
        Instruction next = code.get(machine.p());
        if (!trackCells(next, machine, unassigned) || !isExact(next.operation(), machine, limits)) {
          return null;
        }
        reads += next.readsInteger() ? 1 : 0;
        machine.run(1);
      }
    } catch (Fault e) {
      return null;
    }
    return reads;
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

  private static boolean isExact(@Nullable Operation operation, Machine machine, Limits limits) {
    if (operation == null || operation.pops() != 2) {
      return true;
    }
    long left = machine.cell(machine.t() - 1);
    long right = machine.cell(machine.t());
    return switch (operation) {
      case ADD -> limits.holds(left + right);
      case SUBTRACT -> limits.holds(left - right);
      case MULTIPLY -> limits.holds(left * right);
      case DIVIDE ->
          !limits.floorsDivision() || right == 0 || left / right == Math.floorDiv(left, right);
      // Languages disagree on the remainder of a negative number.
      case REMAINDER -> left >= 0 && right > 0;
      default -> true;
    };
  }
}
