package pl0.vm.jit;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import pl0.vm.Fault;
import pl0.vm.Input;
import pl0.vm.Machine;
import pl0.vm.Operation;
import pl0.vm.Outcome;
import pl0.vm.StreamOutput;

/**
 * What compiled code calls. The methods are small, so the JVM inlines them. Each takes this object
 * last, because its operands are on the stack already.
 *
 * <p>Compiled code keeps no frames, but it does track the base B that the interpreter would have.
 * That gives the same stack overflow, the same addresses, and the means to rebuild the call stack.
 */
public final class Support {
  /** Unwinds compiled code after the outcome is known. */
  static final class Ended extends RuntimeException {
    Ended() {
      super(null, null, false, false);
    }
  }

  /** The cells whose address is taken. */
  public final int[] memory;

  /** By half the base of a frame: which of its procedure's calls it made last. */
  public final char[] shallowCalls = new char[1 << 16];

  /** The same for the frames beyond those. Few programs get there, and it takes long to clear. */
  private char[] deepCalls = new char[0];

  private final Shape shape;
  private final Input input;
  private final StreamOutput output;
  private final long maxSteps;
  private final CompletableFuture<Outcome> outcome;
  private long stepsLeft;
  private volatile int readAddress;

  Support(
      Shape shape,
      Input input,
      StreamOutput output,
      long maxSteps,
      CompletableFuture<Outcome> outcome) {
    this.shape = shape;
    this.input = input;
    this.output = output;
    this.maxSteps = maxSteps;
    this.outcome = outcome;
    stepsLeft = maxSteps;
    // A call that overflows has its base above the stack, by at most its caller's operands.
    int cells = (int) Math.min(shape.deepestStack(), Machine.STACK_CELLS) + 10_002;
    int memoryCells = 0;
    for (Procedure procedure : shape.procedures) {
      if (!procedure.addressedCells.isEmpty()) {
        memoryCells = Math.max(memoryCells, procedure.isMain() ? procedure.frameSize + 1 : cells);
      }
    }
    memory = new int[memoryCells];
  }

  /** For the initialiser of the generated classes. */
  public static Support of(Class<?> generated) {
    return ((CodeLoader) generated.getClassLoader()).support;
  }

  int readAddress() {
    return readAddress;
  }

  public static void checkStack(int top, int address, int base, Support support) {
    if (top > Machine.STACK_CELLS) {
      throw support.fail(Fault.stackOverflow(), address, base);
    }
  }

  public static void noteCall(int base, int call, char[] shallowCalls, Support support) {
    int index = base >>> 1;
    if (index < shallowCalls.length) {
      shallowCalls[index] = (char) call;
    } else {
      support.noteDeepCall(index, call);
    }
  }

  private void noteDeepCall(int index, int call) {
    if (deepCalls.length == 0) {
      deepCalls = new char[Machine.STACK_CELLS / 2 + 1];
    }
    deepCalls[index] = (char) call;
  }

  private int lastCallOf(int base) {
    int index = base >>> 1;
    return index < shallowCalls.length ? shallowCalls[index] : deepCalls[index];
  }

  public static int divisor(int value, int address, int base, Support support) {
    if (value == 0) {
      throw support.fail(Fault.divisionByZero(), address, base);
    }
    return value;
  }

  public static int index(
      int value, int lowest, int highest, int address, int base, Support support) {
    if (value < lowest || value > highest) {
      throw support.fail(Fault.indexOutOfRange(value, lowest, highest), address, base);
    }
    return value - lowest;
  }

  /**
   * Pays for a run of instructions of which only the last has an effect that outlasts a failure.
   */
  public static void spend(int steps, int address, int base, Support support) {
    if (support.stepsLeft < steps) {
      throw support.fail(
          Fault.stepLimit(support.maxSteps), address + (int) support.stepsLeft, base);
    }
    support.stepsLeft -= steps;
  }

  public static int read(int address, int base, Support support) {
    support.readAddress = address;
    try {
      Operation operation = support.shape.code.get(address).operation();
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

  public static void writeLine(int value, Support support) {
    support.output.writeLine(value);
  }

  public static void writeInteger(int value, Support support) {
    support.output.writeInteger(value);
  }

  public static void writeCharacter(int value, Support support) {
    support.output.writeCharacter(value);
  }

  public static void writeString(int address, int length, Support support) {
    for (int i = 0; i < length && support.memory[address + i] != 0; i++) {
      support.output.writeCharacter(support.memory[address + i]);
    }
  }

  public static void exit(int status, Support support) {
    support.finish(status);
    throw new Ended();
  }

  void finish(int status) {
    outcome.complete(new Outcome.Finished(status, memory));
  }

  /** The outcome is out before the unwinding starts, which takes long for millions of frames. */
  private Ended fail(Fault fault, int address, int base) {
    outcome.complete(new Outcome.Failed(fault, callStack(address, base)));
    return new Ended();
  }

  /** Follows the calls from main up to the frame with this base. The innermost comes first. */
  private int[] callStack(int address, int base) {
    int[] stack = new int[base / Machine.FIRST_VARIABLE + 1];
    int innermost = stack.length - 1;
    Procedure procedure = shape.main();
    int frame = Machine.MAIN_BASE;
    while (frame < base) {
      int call = procedure.calls.get(procedure.calls.size() > 1 ? lastCallOf(frame) : 0);
      stack[innermost--] = call;
      frame += shape.baseDistanceAt(call);
      procedure = shape.calleeAt(call);
    }
    stack[innermost] = address;
    return Arrays.copyOfRange(stack, innermost, stack.length);
  }
}
