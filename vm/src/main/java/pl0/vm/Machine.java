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
 *
 * <p>With other {@link MachineRules}, it is a course's machine. P is then still an index, and the
 * stack holds that machine's addresses.
 */
public final class Machine implements Replayable {
  /** The size of the stack. */
  public static final int STACK_CELLS = 1 << 24;

  public static final int MAIN_BASE = 1;

  public static final int STATIC_LINK = 0;
  public static final int DYNAMIC_LINK = 1;
  public static final int RETURN_ADDRESS = 2;
  public static final int FIRST_VARIABLE = 3;

  private final List<Instruction> code;
  private final MachineRules rules;

  /** The offset of the static link, which the other two links follow. */
  private final int links;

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

  /** Whether a number stands on the output's line, where printing does not end the line. */
  private boolean isMidLine;

  public Machine(
      List<Instruction> code, MachineRules rules, Input input, Output output, boolean traceStores) {
    this.code = code;
    this.rules = rules;
    links = rules.firstLink();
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
      actions[address] = Actions.decode(instruction, code.size(), rules, traceStores);
      levels[address] = operation == null ? instruction.level() : 0;
      arguments[address] =
          operation != null && operation.isComparison()
              ? Actions.outcomes(operation) ^ (rules.trueValue() == 1 ? 0 : 0b111)
              : instruction.argument();
      reservesFrames |= instruction.opcode() == Opcode.INT;
    }
    actions[code.size()] = Actions.INVALID;
    // A group leaves no operands above T, where a course's machine can see them.
    plainGroups =
        rules.areOurs()
            ? InstructionGroup.findAll(code, actions)
            : new InstructionGroup[actions.length];
    trappedGroups = plainGroups;
    firstOperand = (reservesFrames && rules.checksCells()) ? rules.frame() : 0;
  }

  @Override
  public void run(long budget) {
    run(plainActions, plainGroups, budget);
  }

  @Override
  public void runToTrap(long budget) {
    run(trappedActions, trappedGroups, budget);
  }

  /**
   * A trap replaces its instruction in a copy of the code, so one that is not hit costs nothing.
   */
  @Override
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

  @Override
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
            p = s[t--] == 1 - rules.trueValue() ? a : p + 1;
          }
          case Actions.CALL -> {
            if (t + 4 >= s.length) {
              s = grow(t + 4);
            }
            int staticLink = outerFrame(s, b, levels[p]);
            s[t + 1] = 0; // The result cell, in a frame that has one.
            s[t + 1 + links + STATIC_LINK] = staticLink;
            s[t + 1 + links + DYNAMIC_LINK] = b;
            s[t + 1 + links + RETURN_ADDRESS] = rules.addressOf(p + 1);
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
            int lastCleared = rules.clearsVariables() ? t + a : 0;
            for (int cell = Math.max(t + 1, b + links + FIRST_VARIABLE);
                cell <= lastCleared;
                cell++) {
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
            int caller = s[b + links + DYNAMIC_LINK];
            int resume = rules.indexOf(s[b + links + RETURN_ADDRESS]);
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
    needOperand(t + 1 - instruction.pops(), instruction.pops() == 0 ? 0 : floor);
    int address =
        instruction.opcode() == Opcode.STI
            ? stack[t - 1]
            : outerFrame(stack, b, instruction.level()) + instruction.argument();
    int cell =
        inUse(address, rules.checksCells() || address > STACK_CELLS || address < 1 ? t : address);
    if (Math.max(cell, t + 1) >= stack.length) {
      grow(Math.max(cell, t + 1));
    }
    switch (instruction.opcode()) {
      case LOD -> stack[t + 1] = stack[cell];
      case RED -> stack[cell] = input.readInteger();
      default -> stack[cell] = stack[t];
    }
    if (traceStores && instruction.opcode() != Opcode.LOD) {
      output.writeLine(stack[cell]);
    }
    return t - instruction.pops() + instruction.pushes();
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
      case HALT -> finished = true;
      case NOTHING, NEW_LINE -> {}
      default -> needOperand(t + 1 - operation.pops(), floor);
    }
    switch (operation) {
      case NEGATE -> s[t] = -s[t];
      case REMAINDER -> s[t - 1] %= divisor(s[t]);
      case DIVIDE -> s[t - 1] = Math.floorDiv(s[t - 1], divisor(s[t]));
      case ODD -> s[t] = (s[t] & 1) == 1 ? rules.trueValue() : 1 - rules.trueValue();
      case EVEN -> s[t] = (s[t] & 1) == 0 ? rules.trueValue() : 1 - rules.trueValue();
      case WRITE_ON_LINE -> {
        output.writeText((isMidLine ? " " : "") + s[t]);
        isMidLine = true;
      }
      case NEW_LINE -> {
        output.writeCharacter('\n');
        isMidLine = false;
      }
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

  private int outerFrame(int[] s, int base, int levels) {
    int frame = base;
    for (int i = 0; i < levels; i++) {
      int link = s[frame + links + STATIC_LINK];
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
    for (int frame = b; count <= depth && hasCaller(frame); frame = callerOf(frame)) {
      addresses[count++] = returnIndexOf(frame) - 1;
    }
    return Arrays.copyOf(addresses, count);
  }

  /** Whether a frame's links lead to a caller. Hand-written code may have overwritten them. */
  public boolean hasCaller(int frame) {
    int caller = callerOf(frame);
    int resume = returnIndexOf(frame);
    return caller >= 1 && caller < frame && resume >= 1 && resume <= code.size();
  }

  /** The base of the frame that this one's static link names. */
  public int outerOf(int frame) {
    return cell(frame + links + STATIC_LINK);
  }

  public int callerOf(int frame) {
    return cell(frame + links + DYNAMIC_LINK);
  }

  /** The instruction at which a frame's caller goes on. */
  public int returnIndexOf(int frame) {
    return rules.indexOf(cell(frame + links + RETURN_ADDRESS));
  }

  /** T, or between a call and the callee's {@code int}, the last of the new links. */
  public int highestCell() {
    return Math.max(t, b + links + RETURN_ADDRESS);
  }

  public MachineRules rules() {
    return rules;
  }

  @Override
  public int p() {
    return p;
  }

  public int b() {
    return b;
  }

  @Override
  public int t() {
    return t;
  }

  @Override
  public int cell(int address) {
    return address >= 0 && address < stack.length ? stack[address] : 0;
  }

  @Override
  public long steps() {
    return steps;
  }

  @Override
  public int exitStatus() {
    return exitStatus;
  }

  public Outcome.Finished outcome() {
    return new Outcome.Finished(exitStatus, stack);
  }

  @Override
  public boolean isFinished() {
    return finished;
  }

  @Override
  public int depth() {
    return depth;
  }

  @Override
  public void setCell(int address, int value) {
    stack[address] = value;
  }

  /** Unless it checks and clears cells, a program can see what was left above T. */
  @Override
  public MachineSnapshot snapshot(@Nullable MachineSnapshot earlier) {
    return new MachineSnapshot(
        new MachineSnapshot.Registers(p, b, t, depth, steps, List.of(isMidLine ? 1 : 0)),
        stack,
        rules.areOurs() ? highestCell() + 1 : stack.length,
        earlier);
  }

  @Override
  public void restore(MachineSnapshot snapshot) {
    MachineSnapshot.Registers registers = snapshot.registers();
    p = registers.p();
    b = registers.b();
    t = registers.t();
    depth = registers.depth();
    steps = registers.steps();
    finished = false;
    isMidLine = registers.more().get(0) == 1;
    if (!rules.areOurs()) {
      Arrays.fill(stack, 0);
    }
    snapshot.copyCellsTo(stack);
  }
}
