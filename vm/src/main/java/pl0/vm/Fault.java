package pl0.vm;

import org.jspecify.annotations.Nullable;
import pl0.base.messages.UserError;

/** A run-time error. The machine that throws it stays at the instruction that failed. */
public final class Fault extends UserError {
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

  public Fault(Kind kind, String key, @Nullable Object... arguments) {
    super(key, arguments);
    this.kind = kind;
  }

  public static Fault divisionByZero() {
    return new Fault(Kind.DIVISION_BY_ZERO, "vm.division-by-zero");
  }

  public static Fault stackOverflow() {
    return new Fault(Kind.STACK_OVERFLOW, "vm.stack-overflow", Machine.STACK_CELLS);
  }

  public static Fault indexOutOfRange(int index, int lowest, int highest) {
    return new Fault(Kind.INDEX_OUT_OF_RANGE, "vm.index-out-of-range", index, lowest, highest);
  }

  public static Fault stepLimit(long steps) {
    return new Fault(Kind.STEP_LIMIT, "vm.step-limit", steps);
  }

  public static Fault badCode(String key, @Nullable Object... arguments) {
    return new Fault(Kind.BAD_CODE, key, arguments);
  }

  public Kind kind() {
    return kind;
  }
}
