package pl0.vm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.running.Output;

/**
 * Wirth's stack machine, and the definition of what P-code means.
 *
 * <p>As in the original, cells count from 1, and main's frame has B = 1. A frame holds the static
 * link, the dynamic link, the return address and then the variables; arguments lie just below it.
 * An instruction that fails changes nothing, so a debugger sees the state that led to the failure.
 */
public final class Machine {
  /** The size of the stack. */
  public static final int STACK_CELLS = 1 << 24;

  public static final int MAIN_BASE = 1;

  public static final int STATIC_LINK = 0;
  public static final int DYNAMIC_LINK = 1;
  public static final int RETURN_ADDRESS = 2;
  public static final int FIRST_VARIABLE = 3;

  private final List<Instruction> code;
  private final Input input;
  private final Output output;
  private final boolean traceStores;
  private final int[] plainActions;
  private int[] trappedActions;
  private final @Nullable InstructionGroup[] plainGroups;
  private @Nullable InstructionGroup[] trappedGroups;
  private final int[] levels;
  private final int[] arguments;

  /** Operands start this far above B. Code that never reserves a frame has no links to protect. */
  private final int firstOperand;

  private int[] stack = new int[1 << 10];
  private int p;
  private int b = MAIN_BASE;
  private int t;
  private int depth;
  private long steps;
  private boolean finished;
  private int exitStatus;

  public Machine(List<Instruction> code, Input input, Output output, boolean traceStores) {
    this.code = code;
    this.input = input;
    this.output = output;
    this.traceStores = traceStores;
    int[] actions = new int[code.size() + 1];
    plainActions = actions;
    trappedActions = actions;
    levels = new int[code.size() + 1];
    arguments = new int[code.size() + 1];
    boolean reservesFrames = false;
    for (int address = 0; address < code.size(); address++) {
      Instruction instruction = code.get(address);
      Operation operation = instruction.operation();
      actions[address] = Actions.decode(instruction, code.size(), traceStores);
      levels[address] = operation == null ? instruction.level() : 0;
      arguments[address] =
          operation != null && operation.isComparison()
              ? Actions.outcomes(operation)
              : instruction.argument();
      reservesFrames |= instruction.opcode() == Opcode.INT;
    }
    actions[code.size()] = Actions.INVALID;
    plainGroups = InstructionGroup.findAll(code, actions);
    trappedGroups = plainGroups;
    firstOperand = reservesFrames ? FIRST_VARIABLE : 0;
  }

  /** Runs at most {@code budget} instructions. */
  public void run(long budget) {
    run(plainActions, plainGroups, budget);
  }

  /** Runs at most {@code budget} instructions, and stops before one that has a trap. */
  void runToTrap(long budget) {
    run(trappedActions, trappedGroups, budget);
  }

  /**
   * A trap replaces its instruction in a copy of the code, so one that is not hit costs nothing.
   */
  public void setTraps(BitSet addresses) {
    trappedActions = plainActions.clone();
    addresses.stream().forEach(address -> trappedActions[address] = Actions.TRAP);
    trappedGroups = plainGroups.clone();
    for (int address = 0; address < code.size(); address++) {
      InstructionGroup group = plainGroups[address];
      if (group != null && !addresses.get(address, address + group.length).isEmpty()) {
        trappedGroups[address] = null;
      }
    }
  }

  public boolean isAtTrap() {
    return !finished && trappedActions[p] == Actions.TRAP;
  }

  private void run(int[] actions, @Nullable InstructionGroup[] groups, long budget) {
    long end = steps + Math.min(budget, Long.MAX_VALUE - steps);
    boolean trapped = false;
    while (!finished && !trapped && steps < end) {
      // Returning often lets the JVM switch to its optimised version of the loop early.
      trapped = runSlice(actions, groups, (int) Math.min(end - steps, 1 << 16));
    }
  }

  /** The inner loop. It keeps the registers in locals, and returns whether it met a trap. */
  private boolean runSlice(int[] actions, @Nullable InstructionGroup[] groups, int budget) {
    int[] arguments = this.arguments;
    int[] s = stack;
    int p = this.p;
    int b = this.b;
    int t = this.t;
    int floor = b + firstOperand;
    int left = budget;
    try {
      for (; left > 0; left--) {
        InstructionGroup group = groups[p];
        int next =
            group != null && group.length <= left
                ? group.execute(s, b, t)
                : InstructionGroup.DECLINED;
        if (group != null && next != InstructionGroup.DECLINED) {
          p = next;
          t += group.growth;
          left -= group.length - 1;
          continue;
        }
        int a = arguments[p];
        switch (actions[p]) {
          case Actions.PUSH -> {
            if (t + 1 >= s.length) {
              s = grow(t + 1);
            }
            s[++t] = a;
            p++;
          }
          case Actions.LOAD_LOCAL -> {
            if (t + 1 >= s.length) {
              s = grow(t + 1);
            }
            s[t + 1] = s[inUse(b + a, t)];
            t++;
            p++;
          }
          case Actions.LOAD_OUTER -> {
            if (t + 1 >= s.length) {
              s = grow(t + 1);
            }
            s[t + 1] = s[inUse(outerFrame(s, b, levels[p]) + a, t)];
            t++;
            p++;
          }
          case Actions.ADDRESS -> {
            if (t + 1 >= s.length) {
              s = grow(t + 1);
            }
            s[t + 1] = outerFrame(s, b, levels[p]) + a;
            t++;
            p++;
          }
          case Actions.STORE_LOCAL -> {
            needOperand(t, floor);
            s[inUse(b + a, t)] = s[t];
            t--;
            p++;
          }
          case Actions.STORE_OUTER -> {
            needOperand(t, floor);
            s[inUse(outerFrame(s, b, levels[p]) + a, t)] = s[t];
            t--;
            p++;
          }
          case Actions.ADD -> {
            needOperand(t - 1, floor);
            s[t - 1] += s[t];
            t--;
            p++;
          }
          case Actions.SUBTRACT -> {
            needOperand(t - 1, floor);
            s[t - 1] -= s[t];
            t--;
            p++;
          }
          case Actions.MULTIPLY -> {
            needOperand(t - 1, floor);
            s[t - 1] *= s[t];
            t--;
            p++;
          }
          case Actions.DIVIDE -> {
            needOperand(t - 1, floor);
            s[t - 1] /= divisor(s[t]);
            t--;
            p++;
          }
          case Actions.COMPARE -> {
            needOperand(t - 1, floor);
            int order = s[t - 1] < s[t] ? 0 : s[t - 1] == s[t] ? 1 : 2;
            s[t - 1] = (a >> order) & 1;
            t--;
            p++;
          }
          case Actions.ODD -> {
            needOperand(t, floor);
            s[t] &= 1;
            p++;
          }
          case Actions.LOAD_INDIRECT -> {
            needOperand(t, floor);
            s[t] = s[inUse(s[t], t)];
            p++;
          }
          case Actions.CHECK_INDEX -> {
            needOperand(t, floor);
            if (s[t] < levels[p] || s[t] > a) {
              throw Fault.indexOutOfRange(s[t], levels[p], a);
            }
            s[t] -= levels[p];
            p++;
          }
          case Actions.JUMP -> p = a;
          case Actions.JUMP_IF_FALSE -> {
            needOperand(t, floor);
            p = s[t--] == 0 ? a : p + 1;
          }
          case Actions.CALL -> {
            if (t + 3 >= s.length) {
              s = grow(t + 3);
            }
            s[t + 1 + STATIC_LINK] = outerFrame(s, b, levels[p]);
            s[t + 1 + DYNAMIC_LINK] = b;
            s[t + 1 + RETURN_ADDRESS] = p + 1;
            b = t + 1;
            floor = b + firstOperand;
            depth++;
            p = a;
          }
          case Actions.RESERVE -> {
            if (a > STACK_CELLS - t) {
              throw Fault.stackOverflow();
            }
            if (a < 0) {
              needOperand(t + a + 1, floor);
            }
            if (t + a >= s.length) {
              s = grow(t + a);
            }
            for (int cell = Math.max(t + 1, b + FIRST_VARIABLE); cell <= t + a; cell++) {
              s[cell] = 0;
            }
            t += a;
            p++;
          }
          case Actions.RETURN -> {
            if (depth == 0) {
              finished = true;
              left--;
              return false;
            }
            int results = levels[p];
            int caller = s[b + DYNAMIC_LINK];
            int resume = s[b + RETURN_ADDRESS];
            if (caller < 1 || caller > b - a || resume < 0 || resume >= actions.length) {
              throw Fault.badCode("vm.broken-links");
            }
            if (results > 0) {
              needOperand(t, floor);
              s[b - a] = s[t];
            }
            t = b - a - 1 + results;
            b = caller;
            floor = b + firstOperand;
            depth--;
            p = resume;
          }
          case Actions.OTHER -> {
            this.p = p; // An input may ask which instruction waits for it.
            t = executeOther(code.get(p), b, t);
            if (finished) {
              left--;
              return false;
            }
            s = stack;
            p++;
          }
          case Actions.TRAP -> {
            return true;
          }
          default -> throw invalid(p);
        }
      }
      return false;
    } finally {
      this.p = p;
      this.b = b;
      this.t = t;
      steps += budget - left;
    }
  }

  /** Executes one of the rarer instructions, and returns the new T. */
  private int executeOther(Instruction instruction, int b, int t) {
    int floor = b + firstOperand;
    Operation operation = instruction.operation();
    if (operation != null) {
      return executeOperation(operation, floor, t);
    }
    if (instruction.opcode() == Opcode.TXT) {
      output.writeCharacter(instruction.argument());
      return t;
    }
    boolean indirect = instruction.opcode() == Opcode.STI;
    int lowest = indirect ? t - 1 : t;
    needOperand(lowest, floor);
    int address =
        indirect
            ? stack[lowest]
            : outerFrame(stack, b, instruction.level()) + instruction.argument();
    stack[inUse(address, t)] = stack[t];
    if (traceStores) {
      output.writeLine(stack[t]);
    }
    return lowest - 1;
  }

  private int executeOperation(Operation operation, int floor, int t) {
    if (t + 1 >= stack.length) {
      grow(t + 1);
    }
    int[] s = stack;
    switch (operation) {
      case READ -> s[t + 1] = input.readInteger();
      case READ_CHARACTER -> s[t + 1] = input.readCharacter();
      case SKIP_LINE -> input.skipLine();
      default -> needOperand(t + 1 - operation.pops(), floor);
    }
    switch (operation) {
      case NEGATE -> s[t] = -s[t];
      case REMAINDER -> s[t - 1] %= divisor(s[t]);
      case DUPLICATE -> s[t + 1] = s[t];
      case WRITE -> output.writeLine(s[t]);
      case WRITE_NUMBER -> output.writeInteger(s[t]);
      case WRITE_CHARACTER -> output.writeCharacter(s[t]);
      case WRITE_STRING -> {
        for (int i = 0; i < s[t] && s[inUse(s[t - 1] + i, t)] != 0; i++) {
          output.writeCharacter(s[s[t - 1] + i]);
        }
      }
      case EXIT -> {
        exitStatus = s[t];
        finished = true;
      }
      default -> {}
    }
    return t - operation.pops() + operation.pushes();
  }

  private static int outerFrame(int[] s, int base, int levels) {
    int frame = base;
    for (int i = 0; i < levels; i++) {
      int link = s[frame + STATIC_LINK];
      if (link < 1 || link >= frame) {
        throw Fault.badCode("vm.no-such-frame", levels);
      }
      frame = link;
    }
    return frame;
  }

  private static int inUse(int address, int t) {
    if (address < 1 || address > t) {
      throw Fault.badCode("vm.cell-outside", address, t);
    }
    return address;
  }

  private static void needOperand(int cell, int floor) {
    if (cell < floor) {
      throw Fault.badCode("vm.stack-underflow");
    }
  }

  private static int divisor(int value) {
    if (value == 0) {
      throw Fault.divisionByZero();
    }
    return value;
  }

  private Fault invalid(int address) {
    return address == code.size()
        ? Fault.badCode("vm.past-the-end")
        : Fault.badCode("vm.bad-instruction", code.get(address).whyInvalid(code.size()));
  }

  /** Frames must fit in {@link #STACK_CELLS}; operands may use some room above that. */
  private int[] grow(int cell) {
    int limit = STACK_CELLS + (1 << 20);
    if (cell >= limit) {
      throw Fault.stackOverflow();
    }
    stack = Arrays.copyOf(stack, Math.min(limit, Math.max(cell + 1, stack.length * 2)));
    return stack;
  }

  /** The address of each call in progress, innermost first, after the current instruction's. */
  public int[] callStack() {
    int[] addresses = new int[depth + 1];
    addresses[0] = Math.min(p, code.size() - 1);
    int count = 1;
    for (int frame = b; count <= depth && hasCaller(frame); frame = stack[frame + DYNAMIC_LINK]) {
      addresses[count++] = stack[frame + RETURN_ADDRESS] - 1;
    }
    return Arrays.copyOf(addresses, count);
  }

  /** Whether a frame's links lead to a caller. Hand-written code may have overwritten them. */
  public boolean hasCaller(int frame) {
    int caller = stack[frame + DYNAMIC_LINK];
    int resume = stack[frame + RETURN_ADDRESS];
    return caller >= 1 && caller < frame && resume >= 1 && resume <= code.size();
  }

  public int p() {
    return p;
  }

  public int b() {
    return b;
  }

  public int t() {
    return t;
  }

  public int cell(int address) {
    return address >= 0 && address < stack.length ? stack[address] : 0;
  }

  /** How many instructions have been executed. */
  public long steps() {
    return steps;
  }

  public int exitStatus() {
    return exitStatus;
  }

  public Outcome.Finished outcome() {
    return new Outcome.Finished(exitStatus, stack);
  }

  public boolean isFinished() {
    return finished;
  }

  /** How many calls are in progress. */
  public int depth() {
    return depth;
  }

  void setCell(int address, int value) {
    stack[address] = value;
  }

  /** Between a call and the callee's {@code int}, the new links lie above T. */
  MachineSnapshot snapshot(@Nullable MachineSnapshot earlier) {
    return new MachineSnapshot(
        new MachineSnapshot.Registers(p, b, t, depth, steps),
        stack,
        Math.max(t, b + RETURN_ADDRESS) + 1,
        earlier);
  }

  void restore(MachineSnapshot snapshot) {
    MachineSnapshot.Registers registers = snapshot.registers();
    p = registers.p();
    b = registers.b();
    t = registers.t();
    depth = registers.depth();
    steps = registers.steps();
    finished = false;
    snapshot.copyCellsTo(stack);
  }
}
