package pl0.vm.jit;

import java.util.concurrent.CompletableFuture;
import pl0.base.running.StreamOutput;
import pl0.vm.Fault;
import pl0.vm.Input;
import pl0.vm.Machine;
import pl0.vm.Operation;
import pl0.vm.Outcome;
import pl0.vm.RunOptions;

/**
 * What compiled code calls. The methods are small, so the JVM inlines them. Each takes this object
 * last, because its operands are on the stack already.
 *
 * <p>Compiled code keeps no frames, but it does track the base B that the interpreter would have.
 * That gives the same stack overflow, the same addresses, and the means to rebuild the call stack.
 */
public final class RuntimeSupport {
  /** Unwinds compiled code after the outcome is known. */
  static final class Ended extends RuntimeException {
    Ended() {
      super(null, null, false, false);
    }
  }

  /** The cells whose address is taken. */
  public final int[] memory;

  private final ProgramStructure structure;
  private final ActiveCalls calls;
  private final Input input;
  private final StreamOutput output;
  private final RunOptions options;
  private final CompletableFuture<Outcome> outcome;

  /** The steps up to the limit are handed out in portions, with a check between two. */
  private long stepsLeft;

  private long stepsInReserve;
  private volatile int readAddress;

  RuntimeSupport(
      ProgramStructure structure,
      Input input,
      StreamOutput output,
      RunOptions options,
      CompletableFuture<Outcome> outcome) {
    this.structure = structure;
    calls = new ActiveCalls(structure);
    this.input = input;
    this.output = output;
    this.options = options;
    this.outcome = outcome;
    stepsInReserve = options.maxSteps();
    // A call that overflows has its base above the stack, by at most its caller's operands.
    int cells = (int) Math.min(structure.deepestStack(), Machine.STACK_CELLS) + 10_002;
    int memoryCells = 0;
    for (Procedure procedure : structure.procedures) {
      if (!procedure.addressedCells.isEmpty()) {
        memoryCells = Math.max(memoryCells, procedure.isMain() ? procedure.frameSize + 1 : cells);
      }
    }
    memory = new int[memoryCells];
  }

  /** For the initialiser of the generated classes. */
  public static RuntimeSupport of(Class<?> generated) {
    return ((CodeLoader) generated.getClassLoader()).support;
  }

  int readAddress() {
    return readAddress;
  }

  public static void checkStack(int top, int address, int base, RuntimeSupport support) {
    if (top > Machine.STACK_CELLS) {
      throw support.fail(Fault.stackOverflow(), address, base);
    }
  }

  public static void noteCall(int base, int call, RuntimeSupport support) {
    if (base > support.calls.notedAbove) {
      support.calls.note(base, call);
    }
  }

  public static int divisor(int value, int address, int base, RuntimeSupport support) {
    if (value == 0) {
      throw support.fail(Fault.divisionByZero(), address, base);
    }
    return value;
  }

  public static int index(
      int value, int lowest, int highest, int address, int base, RuntimeSupport support) {
    if (value < lowest || value > highest) {
      throw support.fail(Fault.indexOutOfRange(value, lowest, highest), address, base);
    }
    return value - lowest;
  }

  /**
   * Counts several instructions towards the step limit. Only the last may have a visible effect.
   */
  public static void spend(int steps, int address, int base, RuntimeSupport support) {
    if (support.stepsLeft < steps && !support.takeNextPortion(steps)) {
      throw support.fail(
          Fault.stepLimit(support.options.maxSteps()), address + (int) support.stepsLeft, base);
    }
    support.stepsLeft -= steps;
  }

  /** Says whether there are then enough steps. */
  private boolean takeNextPortion(int steps) {
    options.checkIn();
    long portion = Math.min(stepsInReserve, RunOptions.STEPS_PER_CHECK + steps);
    stepsInReserve -= portion;
    stepsLeft += portion;
    return stepsLeft >= steps;
  }

  public static int read(int address, int base, RuntimeSupport support) {
    support.readAddress = address;
    try {
      Operation operation = support.structure.code.get(address).operation();
      if (operation == Operation.SKIP_LINE) {
        support.input.skipLine();
        return 0;
      }
      return operation == Operation.READ
          ? support.input.readInteger()
          : support.input.readCharacter();
    } catch (Fault fault) {
      throw support.fail(fault, address, base);
    }
  }

  public static void store(int address, int value, int[] memory) {
    memory[address] = value;
  }

  public static void writeLine(int value, RuntimeSupport support) {
    support.output.writeLine(value);
  }

  public static void writeInteger(int value, RuntimeSupport support) {
    support.output.writeInteger(value);
  }

  public static void writeCharacter(int value, RuntimeSupport support) {
    support.output.writeCharacter(value);
  }

  public static void writeString(int address, int length, RuntimeSupport support) {
    for (int i = 0; i < length && support.memory[address + i] != 0; i++) {
      support.output.writeCharacter(support.memory[address + i]);
    }
  }

  public static void exit(int status, RuntimeSupport support) {
    support.finish(status);
    throw new Ended();
  }

  void finish(int status) {
    outcome.complete(new Outcome.Finished(status, memory));
  }

  /** Reports the outcome before throwing, since unwinding millions of frames takes long. */
  private Ended fail(Fault fault, int address, int base) {
    outcome.complete(new Outcome.Failed(fault, calls.callStack(address, base)));
    return new Ended();
  }
}
