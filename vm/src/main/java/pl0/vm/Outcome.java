package pl0.vm;

/** How a run ended. */
@SuppressWarnings(
    "ArrayRecordComponent") // They can have millions of elements, so they are not copied.
public sealed interface Outcome {
  int status();

  /** It ended by returning or by {@code exit}. */
  record Finished(int status, int[] cells) implements Outcome {
    /** One of main's variables, if the run was asked to keep them. */
    public int cell(int address) {
      return cells[address];
    }
  }

  /**
   * It ended in a run-time error. The call stack has the address of the failed instruction, then
   * that of each call, innermost first.
   */
  record Failed(Fault fault, int[] callStack) implements Outcome {
    @Override
    public int status() {
      return fault.kind().status();
    }
  }
}
