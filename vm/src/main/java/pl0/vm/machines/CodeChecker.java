package pl0.vm.machines;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.vm.Instruction;
import pl0.vm.Opcode;
import pl0.vm.Operation;

/**
 * Follows every path through some code, counting the cells on the stack, and so finds its mistakes
 * without running it.
 */
public final class CodeChecker {
  /** A mistake in the instruction with this index. */
  public record Finding(int index, CodeProblem problem, Message message) {}

  /** A loop that loses a cell in each round is followed only this often. */
  private static final int MOST_VISITS = 8;

  /** The code that a call, or the run, starts. */
  private static final class Block {
    final int entry;
    final @Nullable Block outer;
    final int level;

    /** The most cells that its frame ever has. A callee may use the operands that wait for it. */
    long size;

    Block(int entry, @Nullable Block outer) {
      this.entry = entry;
      this.outer = outer;
      level = outer == null ? 0 : outer.level + 1;
    }
  }

  /**
   * The frame before an instruction.
   *
   * @param height how many cells it has, operands included
   * @param floor how many of them are no operands; negative before the first {@code int}
   */
  private record State(Block block, long height, long floor) {}

  private final CodeFile file;
  private final List<Instruction> code;
  private final MachineSpec machine;
  private final Map<Integer, Finding> findings = new TreeMap<>();
  private final Map<Integer, Block> blocks = new HashMap<>();
  private final @Nullable State[] states;
  private final int[] visits;
  private final PriorityQueue<Integer> work = new PriorityQueue<>();

  /** For each instruction, a return that it leads to. */
  private final @Nullable Instruction[] returns;

  private CodeChecker(CodeFile file) {
    this.file = file;
    code = file.code();
    machine = file.machine();
    states = new State[code.size()];
    visits = new int[code.size()];
    returns = new Instruction[code.size()];
  }

  /** In the order of the code, and one for an instruction at most. */
  public static List<Finding> check(CodeFile file) {
    CodeChecker checker = new CodeChecker(file);
    checker.checkEachInstruction();
    checker.findReturns();
    checker.enter(0, null);
    while (!checker.work.isEmpty()) {
      checker.follow(checker.work.remove());
    }
    checker.checkCells();
    return List.copyOf(checker.findings.values());
  }

  private void report(int index, CodeProblem problem, Object... arguments) {
    report(new Finding(index, problem, Message.of("vm." + problem.name(), arguments)));
  }

  private void report(Finding finding) {
    findings.merge(
        finding.index,
        finding,
        (one, other) -> one.problem.compareTo(other.problem) <= 0 ? one : other);
  }

  private void checkEachInstruction() {
    for (int index = 0; index < code.size(); index++) {
      Message reason = file.whyInvalid(index);
      if (reason != null) {
        report(
            new Finding(
                index,
                code.get(index).opcode().jumps()
                    ? CodeProblem.BAD_JUMP
                    : CodeProblem.BAD_INSTRUCTION,
                reason));
      }
    }
  }

  private static boolean ends(Instruction instruction) {
    return instruction.returns()
        || instruction.operation() == Operation.HALT
        || instruction.operation() == Operation.EXIT;
  }

  /** The index after the last instruction is among them if the code runs off its end. */
  private List<Integer> successors(int index) {
    Instruction instruction = code.get(index);
    boolean hasTarget = instruction.argument() >= 0 && instruction.argument() < code.size();
    return switch (instruction.opcode()) {
      case JMP -> hasTarget ? List.of(instruction.argument()) : List.of();
      case JPC -> hasTarget ? List.of(index + 1, instruction.argument()) : List.of(index + 1);
      // After an unknown operation, nothing is known about the stack.
      default ->
          (ends(instruction)
                  || (instruction.opcode() == Opcode.OPR && instruction.operation() == null))
              ? List.of()
              : List.of(index + 1);
    };
  }

  /** A call leaves what its callee's return does. That spreads backwards along the paths. */
  private void findReturns() {
    Map<Integer, List<Integer>> predecessors = new HashMap<>();
    Deque<Integer> known = new ArrayDeque<>();
    for (int index = 0; index < code.size(); index++) {
      for (int next : successors(index)) {
        predecessors.computeIfAbsent(next, unused -> new ArrayList<>(1)).add(index);
      }
      if (code.get(index).opcode() == Opcode.RET) {
        returns[index] = code.get(index);
        known.add(index);
      }
    }
    while (!known.isEmpty()) {
      int index = known.remove();
      for (int earlier : predecessors.getOrDefault(index, List.of())) {
        if (returns[earlier] == null) {
          returns[earlier] = returns[index];
          known.add(earlier);
        }
      }
    }
  }

  private void enter(int entry, @Nullable Block outer) {
    if (!blocks.containsKey(entry)) {
      Block block = new Block(entry, outer);
      blocks.put(entry, block);
      arrive(entry, entry, new State(block, 0, -1));
    }
  }

  private void arrive(int from, int index, State state) {
    State earlier = states[index];
    boolean opensBlock = code.get(index).opcode() == Opcode.INT || blocks.containsKey(index);
    if (earlier != null
        && earlier.block != state.block
        && opensBlock
        && (earlier.floor < 0) != (state.floor < 0)
        && index > 0
        && successors(index - 1).contains(index)
        && code.get(index - 1).opcode() != Opcode.JMP) {
      report(index - 1, CodeProblem.FALLS_INTO_BLOCK);
    }
    if (earlier != null && earlier.height != state.height && earlier.block == state.block) {
      report(
          from,
          CodeProblem.HEIGHTS_DIFFER,
          machine.rules().addressOf(index),
          state.height,
          earlier.height);
    }
    if (earlier == null
        || (state.height < earlier.height
            && earlier.block == state.block
            && visits[index]++ < MOST_VISITS)) {
      states[index] = state;
      work.add(index);
    }
  }

  private void follow(int index) {
    State state = requireNonNull(states[index]);
    Instruction instruction = code.get(index);
    boolean isCall = instruction.opcode() == Opcode.CAL && file.whyInvalid(index) == null;
    Instruction calleeReturn = isCall ? returns[instruction.argument()] : null;
    boolean reserves = instruction.opcode() == Opcode.INT;
    long pops =
        calleeReturn != null
            ? calleeReturn.argument()
            : reserves ? Math.max(0, -(long) instruction.argument()) : instruction.pops();
    long pushes =
        calleeReturn != null
            ? calleeReturn.level()
            : reserves ? Math.max(0, instruction.argument()) : instruction.pushes();
    // Without `opr 0 0`, a machine makes and drops its variables as it goes, and only the links are
    // sure to stay.
    boolean hasFixedFrames = machine.operations().containsValue(Operation.RETURN);
    long floor = Math.max(0, state.floor);
    long operands = state.height - (reserves ? Math.min(floor, machine.rules().frame()) : floor);
    if (operands < pops) {
      report(
          index,
          CodeProblem.MISSING_OPERAND,
          Message.counted("vm.operands", (int) Math.min(pops, Integer.MAX_VALUE)),
          Math.max(0, operands));
    }
    long height =
        Math.max(state.height - pops, Math.min(state.height, reserves ? 0 : floor)) + pushes;
    if (reserves) {
      floor =
          !hasFixedFrames
              ? Math.min(height, machine.rules().frame())
              : (state.floor < 0 || state.height == floor) ? height : Math.min(floor, height);
    }
    state.block.size = Math.max(state.block.size, hasFixedFrames && !isCall ? floor : height);
    if (isCall) {
      enter(instruction.argument(), outerBlock(index, state.block));
    }
    if (ends(instruction)) {
      checkEnd(index, state, hasFixedFrames ? operands - pops : 0);
    }
    for (int next : successors(index)) {
      if (next == code.size()) {
        report(index, CodeProblem.RUNS_OFF_THE_END);
      } else {
        arrive(index, next, new State(state.block, height, reserves ? floor : state.floor));
      }
    }
  }

  private void checkEnd(int index, State state, long operandsLeft) {
    if (state.block.entry == 0
        && code.get(index).returns()
        && machine.end() == MachineSpec.End.HALT) {
      report(index, CodeProblem.MAIN_RETURNS, machine.name());
    } else if (operandsLeft > 0 && state.floor >= 0) {
      report(
          index,
          CodeProblem.OPERANDS_LEFT,
          Message.counted("vm.operands", (int) Math.min(operandsLeft, Integer.MAX_VALUE)));
    }
  }

  /** The block that an instruction's level names; the outermost if there is none such. */
  private Block outerBlock(int index, Block from) {
    int levels = code.get(index).level();
    if (levels > from.level) {
      report(index, CodeProblem.LEVEL_TOO_DEEP, levels, from.level);
      return requireNonNull(blocks.get(0));
    }
    Block block = from;
    for (int i = 0; i < levels; i++) {
      block = requireNonNull(block.outer);
    }
    return block;
  }

  private void checkCells() {
    for (int index = 0; index < code.size(); index++) {
      State state = states[index];
      Instruction instruction = code.get(index);
      if (state == null || !instruction.opcode().namesCell()) {
        continue;
      }
      Block owner = outerBlock(index, state.block);
      int offset = instruction.argument();
      boolean hasFrame = state.floor >= 0;
      long size = hasFrame ? owner.size : state.height;
      if (offset >= size || (offset < 0 && (!machine.hasArguments() || owner.entry == 0))) {
        report(index, CodeProblem.CELL_OUTSIDE_FRAME, offset, size);
      } else if (hasFrame && offset >= 0 && offset < machine.rules().frame()) {
        report(index, CodeProblem.LINK_CELL, offset, machine.rules().frame());
      }
    }
  }
}
