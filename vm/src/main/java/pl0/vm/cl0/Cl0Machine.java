package pl0.vm.cl0;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl0.base.running.Output;
import pl0.vm.Fault;
import pl0.vm.Input;
import pl0.vm.Machine;
import pl0.vm.MachineSnapshot;
import pl0.vm.Operation;
import pl0.vm.Outcome;
import pl0.vm.Replayable;

/**
 * Runs bytecode that has no errors. A frame is three links and then the variables, as in P-code, so
 * a program overflows the stack at the same depth in both.
 */
public final class Cl0Machine implements Replayable {
  /** Addresses start far from 0, so that a number which is used as one is noticed. */
  private static final int FIRST_ADDRESS = 0x1000_0000;

  /** Counted from a frame's base, which is its first variable. */
  public static final int CALLEE = -3;

  public static final int EARLIER_ACTIVATION = -2;
  public static final int RETURN_INDEX = -1;
  public static final int LINK_CELLS = 3;

  private final Cl0Program program;
  private final Cl0Instruction[] code;
  private final int[] constants;
  private final Input input;
  private final Output output;
  private final boolean traceStores;

  /** For each instruction: the index that it jumps to, or its first operand. */
  private final int[] arguments;

  /** By number. */
  private final @Nullable Cl0Procedure[] procedures;

  /** By number: the base of the procedure's newest frame, or 0 if it is not running. */
  private final int[] activations;

  private int[] stack = new int[1 << 10];
  private int[] bases = new int[16];
  private int depth;
  private int top;
  private int index;
  private long steps;
  private BitSet traps = new BitSet();

  public Cl0Machine(Cl0Program program, Input input, Output output, boolean traceStores) {
    this.program = program;
    this.input = input;
    this.output = output;
    this.traceStores = traceStores;
    code = program.file().code().toArray(new Cl0Instruction[0]);
    constants = program.file().constants().stream().mapToInt(Integer::intValue).toArray();
    arguments = new int[code.length];
    for (int i = 0; i < code.length; i++) {
      Cl0Instruction instruction = code[i];
      if (!instruction.operands().isEmpty()) {
        arguments[i] =
            instruction.opcode().jumps()
                ? program.file().indexAt(instruction.jumpTarget())
                : instruction.operand(0);
      }
    }
    procedures = new Cl0Procedure[Collections.max(program.procedures.keySet()) + 1];
    activations = new int[procedures.length];
    program.procedures.forEach((number, procedure) -> procedures[number] = procedure);
    call(Cl0File.MAIN);
  }

  /**
   * The outcome's call stack holds indices of instructions. The observer sees each before it runs.
   */
  public Outcome run(long maxSteps, @Nullable Consumer<Cl0Machine> observer) {
    try {
      for (; depth > 0; steps++) {
        if (steps == maxSteps) {
          throw Fault.stepLimit(maxSteps);
        }
        if (observer != null) {
          observer.accept(this);
        }
        step();
      }
      return new Outcome.Finished(0, stack);
    } catch (Fault fault) {
      int[] calls = new int[depth];
      Arrays.setAll(calls, i -> i == 0 ? index : stack[bases[depth - i] + RETURN_INDEX] - 1);
      return new Outcome.Failed(fault, calls);
    }
  }

  @Override
  public void run(long budget) {
    for (long left = budget; left > 0 && depth > 0; left--, steps++) {
      step();
    }
  }

  @Override
  public void runToTrap(long budget) {
    for (long left = budget; left > 0 && depth > 0 && !isAtTrap(); left--, steps++) {
      step();
    }
  }

  @Override
  public void setTraps(BitSet indices) {
    traps = indices;
  }

  @Override
  public boolean isAtTrap() {
    return depth > 0 && traps.get(index);
  }

  @Override
  public int p() {
    return index;
  }

  @Override
  public int t() {
    return top;
  }

  @Override
  public int cell(int address) {
    return stack[address];
  }

  @Override
  public void setCell(int address, int value) {
    stack[address] = value;
  }

  @Override
  public int depth() {
    return Math.max(0, depth - 1);
  }

  /** The first variable of a frame. Main's has the number 0. */
  public int baseOf(int frame) {
    return bases[frame];
  }

  @Override
  public long steps() {
    return steps;
  }

  @Override
  public boolean isFinished() {
    return depth == 0;
  }

  @Override
  public int exitStatus() {
    return 0;
  }

  @Override
  public MachineSnapshot snapshot(@Nullable MachineSnapshot earlier) {
    List<Integer> newestFrames = Arrays.stream(activations).boxed().toList();
    return new MachineSnapshot(
        new MachineSnapshot.Registers(index, base(), top, depth, steps, newestFrames),
        stack,
        top + 1,
        earlier);
  }

  /**
   * The bases are not saved. Each caller's is the newest frame of its procedure, once the callee
   * has left.
   */
  @Override
  public void restore(MachineSnapshot snapshot) {
    MachineSnapshot.Registers registers = snapshot.registers();
    index = registers.p();
    top = registers.t();
    depth = registers.depth();
    steps = registers.steps();
    snapshot.copyCellsTo(stack);
    Arrays.setAll(activations, registers.more()::get);
    int[] newest = activations.clone();
    bases[depth - 1] = registers.b();
    for (int frame = depth - 1; frame > 0; frame--) {
      int base = bases[frame];
      newest[stack[base + CALLEE]] = stack[base + EARLIER_ACTIVATION];
      bases[frame - 1] = newest[program.numberAt(stack[base + RETURN_INDEX] - 1)];
    }
  }

  public Cl0Instruction next() {
    return code[index];
  }

  /** The last of the current procedure's variables and of the values above them. */
  public int[] topOfFrame(int cells) {
    return Arrays.copyOfRange(stack, Math.max(base(), top + 1 - cells), top + 1);
  }

  /**
   * A value for people. One that looks like an address is an at sign and the number of its cell.
   */
  public static String describe(int value) {
    return looksLikeAddress(value) && value % Cl0File.VALUE_BYTES == 0
        ? "@" + (value - FIRST_ADDRESS) / Cl0File.VALUE_BYTES
        : Integer.toString(value);
  }

  private static boolean looksLikeAddress(int value) {
    return Math.abs((long) value - FIRST_ADDRESS)
        < (long) Machine.STACK_CELLS * Cl0File.VALUE_BYTES;
  }

  private void step() {
    Cl0Opcode opcode = code[index].opcode();
    int argument = arguments[index];
    switch (opcode) {
      case VALUE_LOCAL, VALUE_MAIN, VALUE_GLOBAL -> push(stack[variableCell()]);
      case ADDRESS_LOCAL, ADDRESS_MAIN, ADDRESS_GLOBAL ->
          push(FIRST_ADDRESS + Cl0File.VALUE_BYTES * variableCell());
      case CONSTANT -> push(constants[argument]);
      case STORE -> {
        store(cellAt(stack[top - 1]), stack[top]);
        top -= 2;
      }
      case READ -> {
        store(cellAt(stack[top]), input.readInteger());
        top--;
      }
      case LOAD -> stack[top] = stack[cellAt(stack[top])];
      case ADD_TO_ADDRESS -> addToAddress();
      case WRITE -> output.writeLine(stack[top--]);
      case WRITE_TEXT -> output.writeBytes((code[index].text() + "\n").getBytes(ISO_8859_1));
      case DROP -> top--;
      case NEGATE -> stack[top] = -stack[top];
      case ODD -> stack[top] &= 1;
      case ENTRY -> reserveVariables();
      case JUMP -> index = argument - 1;
      case JUMP_IF_FALSE -> index = stack[top--] == 0 ? argument - 1 : index;
      case CALL -> {
        call(argument);
        return;
      }
      case RETURN -> {
        leave();
        return;
      }
      default -> compute(requireNonNull(opcode.operation()));
    }
    index++;
  }

  private void compute(Operation operation) {
    if (stack[top] == 0 && operation.divides()) {
      throw Fault.divisionByZero();
    }
    stack[top - 1] = operation.apply(stack[top - 1], stack[top]);
    top--;
  }

  private void store(int cell, int value) {
    stack[cell] = value;
    if (traceStores) {
      output.writeLine(value);
    }
  }

  private void push(int value) {
    if (top + 1 == stack.length) {
      stack = Arrays.copyOf(stack, stack.length * 2);
    }
    stack[++top] = value;
  }

  private int base() {
    return bases[depth - 1];
  }

  private Cl0Procedure ownerOfFrame(int base) {
    return requireNonNull(procedures[stack[base + CALLEE]]);
  }

  private void call(int number) {
    push(number);
    push(activations[number]);
    push(index + 1);
    bases = depth < bases.length ? bases : Arrays.copyOf(bases, depth * 2);
    bases[depth++] = top + 1;
    activations[number] = top + 1;
    index = ownerOfFrame(top + 1).first;
  }

  private void reserveVariables() {
    int cells = ownerOfFrame(base()).variableCells();
    if (top + cells > Machine.STACK_CELLS) {
      throw Fault.stackOverflow();
    }
    for (int i = 0; i < cells; i++) {
      push(0);
    }
  }

  /** Here we differ from the course's VM, which loses track of the enclosing procedure's frame. */
  private void leave() {
    int base = bases[--depth];
    activations[stack[base + CALLEE]] = stack[base + EARLIER_ACTIVATION];
    index = stack[base + RETURN_INDEX];
    top = base - LINK_CELLS - 1;
  }

  private int variableCell() {
    int owner = code[index].variableOwner(stack[base() + CALLEE]);
    if (activations[owner] == 0) {
      throw Fault.badCode("cl0.run.procedure-not-running", procedures[owner].name());
    }
    int displacement = (short) arguments[index];
    int bytes =
        displacement < 0 ? displacement + program.linkBytes - Cl0File.LINK_BYTES : displacement;
    return activations[owner] + bytes / Cl0File.VALUE_BYTES;
  }

  private void addToAddress() {
    int address = stack[top - 1];
    int base = frameHolding(cellAt(address));
    long displacement =
        (long) address - FIRST_ADDRESS - (long) Cl0File.VALUE_BYTES * base + stack[top];
    Cl0Procedure owner = ownerOfFrame(base);
    if (displacement != (int) displacement || !owner.hasVariableAt((int) displacement)) {
      throw Fault.badCode(
          "cl0.run.outside-variables", displacement, owner.name(), owner.variableBytes);
    }
    stack[top - 1] += stack[top];
    top--;
  }

  private int cellAt(int address) {
    int cell = (address - FIRST_ADDRESS) / Cl0File.VALUE_BYTES;
    if (address % Cl0File.VALUE_BYTES != 0 || cell < 1 || cell > top || frameHolding(cell) == 0) {
      String key = looksLikeAddress(address) ? "cl0.run.bad-address" : "cl0.run.not-an-address";
      throw Fault.badCode(key, next().opcode().listedName(), address);
    }
    return cell;
  }

  /** The base of the frame that has a cell as a variable or a parameter, or 0. */
  private int frameHolding(int cell) {
    int found = cell >= base() ? depth - 1 : Arrays.binarySearch(bases, 0, depth, cell);
    int below = found >= 0 ? found : -found - 2;
    if (below >= 0 && cell < bases[below] + ownerOfFrame(bases[below]).variableCells()) {
      return bases[below];
    }
    int above = below + 1 < depth ? bases[below + 1] : 0;
    return above > 0
            && ownerOfFrame(above)
                .hasParameterAt(Cl0File.VALUE_BYTES * (cell - above), Cl0File.LINK_BYTES)
        ? above
        : 0;
  }
}
