package pl0.cli;

import java.util.function.IntFunction;
import pl0.compiler.Executable;
import pl0.vm.Fault;

/** A run-time error with its source line and the calls that led there. */
final class FaultReport {
  private static final int INNERMOST_SHOWN = 8;
  private static final int OUTERMOST_SHOWN = 3;

  private FaultReport() {}

  /** {@code callStack} has the failed instruction's address, then each call's, innermost first. */
  static String render(
      String file, Executable executable, Fault fault, int[] callStack, Palette palette) {
    int address = callStack[0];
    return Snippet.render(
            file,
            executable.source(),
            executable.spanOf(address),
            "run-time error",
            executable.describe(fault, address),
            palette)
        + calls(
            callStack,
            at ->
                executable.routineAt(at)
                    + " at "
                    + Snippet.location(file, executable.source(), executable.spanOf(at).start()));
  }

  static String calls(int[] callStack, IntFunction<String> describe) {
    StringBuilder text = new StringBuilder("call stack, innermost first:\n");
    int hidden = callStack.length - INNERMOST_SHOWN - OUTERMOST_SHOWN;
    for (int i = 0; i < callStack.length; i++) {
      if (i == INNERMOST_SHOWN && hidden > 1) {
        text.append("  ... ").append(hidden).append(" more calls ...\n");
        i += hidden;
      }
      text.append("  ").append(describe.apply(callStack[i])).append('\n');
    }
    return text.toString();
  }
}
