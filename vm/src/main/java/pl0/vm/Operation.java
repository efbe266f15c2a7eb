package pl0.vm;

import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;

/** What an {@code opr} instruction does. The numbers never change. */
public enum Operation {
  RETURN(0, 0, 0),
  NEGATE(1, 1, 1),
  ADD(2, 2, 1),
  SUBTRACT(3, 2, 1),
  MULTIPLY(4, 2, 1),
  DIVIDE(5, 2, 1),
  ODD(6, 1, 1),
  EQUAL(8, 2, 1),
  NOT_EQUAL(9, 2, 1),
  LESS(10, 2, 1),
  GREATER_OR_EQUAL(11, 2, 1),
  GREATER(12, 2, 1),
  LESS_OR_EQUAL(13, 2, 1),
  READ(14, 0, 1),
  WRITE(15, 1, 0),
  REMAINDER(16, 2, 1),
  WRITE_NUMBER(17, 1, 0),
  WRITE_CHARACTER(18, 1, 0),
  WRITE_STRING(19, 2, 0),
  READ_CHARACTER(20, 0, 1),
  SKIP_LINE(21, 0, 0),
  EXIT(22, 1, 0),
  DROP(23, 1, 0),
  DUPLICATE(24, 1, 2),
  // Only the courses' machines have these. Their numbers are in no file.
  EVEN(25, 1, 1),
  HALT(26, 0, 0),
  NOTHING(27, 0, 0),
  NEW_LINE(28, 0, 0),
  WRITE_ON_LINE(29, 1, 0);

  private static final @Nullable Operation[] BY_NUMBER = new Operation[WRITE_ON_LINE.number + 1];

  static {
    for (Operation operation : values()) {
      BY_NUMBER[operation.number] = operation;
    }
  }

  private final int number;
  private final int pops;
  private final int pushes;

  Operation(int number, int pops, int pushes) {
    this.number = number;
    this.pops = pops;
    this.pushes = pushes;
  }

  public static @Nullable Operation withNumber(int number) {
    return number >= 0 && number < BY_NUMBER.length ? BY_NUMBER[number] : null;
  }

  public int number() {
    return number;
  }

  public int pops() {
    return pops;
  }

  public int pushes() {
    return pushes;
  }

  public Message meaning() {
    return Message.of("vm.operation." + name());
  }

  /**
   * Computes a two-operand operation as the machine does.
   *
   * @throws ArithmeticException on a division by zero
   */
  public int apply(int left, int right) {
    return switch (this) {
      case ADD -> left + right;
      case SUBTRACT -> left - right;
      case MULTIPLY -> left * right;
      case DIVIDE -> left / right;
      case REMAINDER -> left % right;
      case EQUAL -> left == right ? 1 : 0;
      case NOT_EQUAL -> left != right ? 1 : 0;
      case LESS -> left < right ? 1 : 0;
      case GREATER_OR_EQUAL -> left >= right ? 1 : 0;
      case GREATER -> left > right ? 1 : 0;
      case LESS_OR_EQUAL -> left <= right ? 1 : 0;
      default -> throw new IllegalStateException(this + " does not take two operands");
    };
  }

  public boolean isComparison() {
    return number >= EQUAL.number && number <= LESS_OR_EQUAL.number;
  }

  public boolean isTest() {
    return isComparison() || this == ODD || this == EVEN;
  }

  public boolean isOurs() {
    return number <= DUPLICATE.number;
  }

  public boolean divides() {
    return this == DIVIDE || this == REMAINDER;
  }
}
