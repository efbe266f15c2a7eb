package pl0.vm;

import org.jspecify.annotations.Nullable;

/** What an {@code opr} instruction does. The numbers never change. */
public enum Operation {
  RETURN(0, 0, 0, "return to the caller"),
  NEGATE(1, 1, 1, "negate the top value"),
  ADD(2, 2, 1, "add the top two values"),
  SUBTRACT(3, 2, 1, "subtract the top value from the one below"),
  MULTIPLY(4, 2, 1, "multiply the top two values"),
  DIVIDE(5, 2, 1, "divide the value below the top by the top one"),
  ODD(6, 1, 1, "test whether the top value is odd"),
  EQUAL(8, 2, 1, "compare: equal?"),
  NOT_EQUAL(9, 2, 1, "compare: not equal?"),
  LESS(10, 2, 1, "compare: less?"),
  GREATER_OR_EQUAL(11, 2, 1, "compare: greater or equal?"),
  GREATER(12, 2, 1, "compare: greater?"),
  LESS_OR_EQUAL(13, 2, 1, "compare: less or equal?"),
  READ(14, 0, 1, "read an integer and push it"),
  WRITE(15, 1, 0, "pop a value and print it on its own line"),
  REMAINDER(16, 2, 1, "take the remainder of a division"),
  WRITE_NUMBER(17, 1, 0, "pop a value and print it with no line end"),
  WRITE_CHARACTER(18, 1, 0, "pop a value and print it as a character"),
  WRITE_STRING(19, 2, 0, "pop a length and an address, and print the characters up to a 0"),
  READ_CHARACTER(20, 0, 1, "read a character and push its code"),
  SKIP_LINE(21, 0, 0, "skip the rest of the input line"),
  EXIT(22, 1, 0, "pop an exit status and end the run"),
  DROP(23, 1, 0, "pop a value and forget it"),
  DUPLICATE(24, 1, 2, "push the top value again");

  private static final @Nullable Operation[] BY_NUMBER = new Operation[DUPLICATE.number + 1];

  static {
    for (Operation operation : values()) {
      BY_NUMBER[operation.number] = operation;
    }
  }

  private final int number;
  private final int pops;
  private final int pushes;
  private final String meaning;

  Operation(int number, int pops, int pushes, String meaning) {
    this.number = number;
    this.pops = pops;
    this.pushes = pushes;
    this.meaning = meaning;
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

  public String meaning() {
    return meaning;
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

  public boolean divides() {
    return this == DIVIDE || this == REMAINDER;
  }
}
