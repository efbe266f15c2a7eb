package pl0.vm;

/** A run-time error. The machine that throws it stays at the instruction that failed. */
public final class Fault extends RuntimeException {
  /** The causes, each with the exit status that it gives. */
  public enum Kind {
    DIVISION_BY_ZERO(206),
    INPUT_ENDED(98),
    INPUT_NOT_INTEGER(97),
    STACK_OVERFLOW(99),
    INDEX_OUT_OF_RANGE(99),
    STEP_LIMIT(99),
    BAD_CODE(99);

    private final int status;

    Kind(int status) {
      this.status = status;
    }

    public int status() {
      return status;
    }
  }

  private final Kind kind;
  private final String description;

  public Fault(Kind kind, String description) {
    super(description, null, false, false);
    this.kind = kind;
    this.description = description;
  }

  public static Fault divisionByZero() {
    return new Fault(Kind.DIVISION_BY_ZERO, "division by zero");
  }

  public static Fault stackOverflow() {
    return new Fault(
        Kind.STACK_OVERFLOW,
        "stack overflow: the calls in progress need more than "
            + Machine.STACK_CELLS
            + " cells; does the recursion ever stop?");
  }

  public static Fault indexOutOfRange(int index, int lowest, int highest) {
    return new Fault(
        Kind.INDEX_OUT_OF_RANGE,
        "index " + index + " is outside the bounds " + lowest + ".." + highest);
  }

  public static Fault stepLimit(long steps) {
    return new Fault(
        Kind.STEP_LIMIT,
        "step limit reached: the program is still running after " + steps + " instructions");
  }

  public static Fault badCode(String description) {
    return new Fault(Kind.BAD_CODE, description);
  }

  public Kind kind() {
    return kind;
  }

  public String description() {
    return description;
  }
}
