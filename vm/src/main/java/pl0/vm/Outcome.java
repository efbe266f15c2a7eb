package pl0.vm;

/** How a run ended. */
public sealed interface Outcome {
  int status();

  /** It ended by returning or by {@code exit}. */
  final class Finished implements Outcome {
    private final int status;
    private final int[] cells;

    public Finished(int status, int[] cells) {
      this.status = status;
      this.cells = cells;
    }

    @Override
    public int status() {
      return status;
    }

    /** One of main's variables, if the run was asked to keep them. */
    public int cell(int address) {
      return cells[address];
    }
  }

  /** It ended in a run-time error. */
  final class Failed implements Outcome {
    private final Fault fault;
    private final int[] callStack;

    public Failed(Fault fault, int[] callStack) {
      this.fault = fault;
      this.callStack = callStack;
    }

    @Override
    public int status() {
      return fault.kind().status();
    }

    public Fault fault() {
      return fault;
    }

    /** The failed instruction's address, then each call's, innermost first. */
    public int[] callStack() {
      return callStack;
    }
  }
}
