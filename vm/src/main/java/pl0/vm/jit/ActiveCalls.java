package pl0.vm.jit;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntUnaryOperator;
import pl0.vm.Machine;

/**
 * Knows which call each frame of compiled code is in, for the call stack of an error.
 *
 * <p>The JVM's own stack tells that at no cost to the program, since each call has its own line
 * number. But walking millions of frames takes seconds, so from the first time that the stack is
 * deep, each call is noted in a table.
 */
final class ActiveCalls {
  private static final int SHALLOW_CELLS = 600_000;

  /** A frame with a higher base must note its calls. */
  int notedAbove;

  private final ProgramStructure structure;

  /** The latest call that each frame made, at the index base / 2. */
  private char[] table = new char[0];

  ActiveCalls(ProgramStructure structure) {
    this.structure = structure;
    notedAbove = structure.main().frameSize + SHALLOW_CELLS;
  }

  static int lineOf(int call) {
    return call + 1;
  }

  void note(int base, int call) {
    if (table.length == 0) {
      startNoting(base);
    }
    table[base >> 1] = (char) call;
  }

  /** Makes the table, and fills it in for the frames below a base. */
  private void startNoting(int base) {
    table = new char[(int) Math.min(structure.deepestStack(), Machine.STACK_CELLS) / 2 + 1];
    notedAbove = -1;
    Deque<Integer> calls = callsOnJvmStack();
    followCalls(
        base,
        frame -> {
          int call = calls.pop();
          table[frame >> 1] = (char) call;
          return call;
        });
  }

  /**
   * The addresses of an instruction in the frame with this base, and of the calls that led there.
   */
  int[] callStack(int address, int base) {
    int[] stack;
    if (table.length == 0) {
      Deque<Integer> calls = callsOnJvmStack();
      stack = followCalls(base, frame -> calls.pop());
    } else {
      stack = followCalls(base, frame -> table[frame >> 1]);
    }
    stack[0] = address;
    return stack;
  }

  /**
   * Goes from main up to the frame with this base, and asks each frame that notes its calls which
   * one it is in. Gives their addresses, innermost first, after a free place for that last frame.
   */
  private int[] followCalls(int base, IntUnaryOperator callOfFrame) {
    int[] stack = new int[base / Machine.FIRST_VARIABLE + 1];
    int innermost = stack.length - 1;
    Procedure procedure = structure.main();
    int frame = Machine.MAIN_BASE;
    while (frame < base) {
      int call = procedure.calls.get(procedure.notesCalls() ? callOfFrame.applyAsInt(frame) : 0);
      stack[innermost--] = call;
      frame += structure.baseDistanceAt(call);
      procedure = structure.calleeAt(call);
    }
    return Arrays.copyOfRange(stack, innermost, stack.length);
  }

  /** For each frame that notes its calls, outermost first: which one it is in. */
  private static Deque<Integer> callsOnJvmStack() {
    Deque<Integer> calls = new ArrayDeque<>();
    StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .forEach(
            frame -> {
              if (frame.getDeclaringClass().getClassLoader() instanceof CodeLoader
                  && frame.getLineNumber() > 0) {
                calls.push(frame.getLineNumber() - lineOf(0));
              }
            });
    return calls;
  }
}
