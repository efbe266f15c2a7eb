package pl0.vm.jit;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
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

  private final Shape shape;

  /** By half the base of a frame: which of its procedure's calls it made last. */
  private char[] table = new char[0];

  ActiveCalls(Shape shape) {
    this.shape = shape;
    notedAbove = shape.main().frameSize + SHALLOW_CELLS;
  }

  static int lineOf(int call) {
    return call + 1;
  }

  void note(int base, int call) {
    if (table.length == 0) {
      readJvmStack(base, (int) Math.min(shape.deepestStack(), Machine.STACK_CELLS));
      notedAbove = -1;
    }
    table[base >> 1] = (char) call;
  }

  /**
   * The addresses of an instruction in the frame with this base, and of the calls that led there.
   */
  int[] callStack(int address, int base) {
    if (table.length == 0) {
      readJvmStack(base, base);
    }
    int[] stack = new int[base / Machine.FIRST_VARIABLE + 1];
    int innermost = stack.length - 1;
    Procedure procedure = shape.main();
    int frame = Machine.MAIN_BASE;
    while (frame < base) {
      int call = procedure.calls.get(procedure.notesCalls() ? table[frame >> 1] : 0);
      stack[innermost--] = call;
      frame += shape.baseDistanceAt(call);
      procedure = shape.calleeAt(call);
    }
    stack[innermost] = address;
    return Arrays.copyOfRange(stack, innermost, stack.length);
  }

  /** Makes the table, and fills it in for the frames below a base. */
  private void readJvmStack(int base, int highestBase) {
    Deque<Integer> outermostFirst = new ArrayDeque<>();
    StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .forEach(
            frame -> {
              if (frame.getDeclaringClass().getClassLoader() instanceof CodeLoader
                  && frame.getLineNumber() > 0) {
                outermostFirst.push(frame.getLineNumber() - lineOf(0));
              }
            });
    table = new char[highestBase / 2 + 1];
    Procedure procedure = shape.main();
    int frame = Machine.MAIN_BASE;
    while (frame < base) {
      int index = procedure.notesCalls() ? outermostFirst.pop() : 0;
      table[frame >> 1] = (char) index;
      frame += shape.baseDistanceAt(procedure.calls.get(index));
      procedure = shape.calleeAt(procedure.calls.get(index));
    }
  }
}
