package pl0.tester.profile;

/**
 * How large a generated program may be. Most compilers have tables of a fixed size, and filling one
 * is no bug.
 *
 * @param number the largest that may be written
 * @param name the most letters in a name
 * @param nesting how deep procedures may lie in one another
 * @param tokens the most in a program
 * @param instructions the most in a plain compiler's code; Wirth's table holds 200
 * @param bits the width of the machine's integers, 16 or 32
 * @param floorsDivision whether the course's machine rounds {@code -7 / 2} down to -4
 */
public record Limits(
    int number,
    int name,
    int nesting,
    int tokens,
    int instructions,
    int bits,
    boolean floorsDivision) {
  /** Generated programs never ask for more, since most courses do not. */
  public static final Limits USUAL = new Limits(99_999, 10, 3, 450, 200, 32, false);

  public Limits withNumber(int largest) {
    return new Limits(largest, name, nesting, tokens, instructions, bits, floorsDivision);
  }

  public Limits withName(int letters) {
    return new Limits(number, letters, nesting, tokens, instructions, bits, floorsDivision);
  }

  public Limits withNesting(int levels) {
    return new Limits(number, name, levels, tokens, instructions, bits, floorsDivision);
  }

  public Limits withLength(int mostTokens, int mostInstructions) {
    return new Limits(number, name, nesting, mostTokens, mostInstructions, bits, floorsDivision);
  }

  public Limits withBits(int width) {
    return new Limits(number, name, nesting, tokens, instructions, width, floorsDivision);
  }

  public Limits flooring(boolean floors) {
    return new Limits(number, name, nesting, tokens, instructions, bits, floors);
  }

  /** Whether the machine's integers can hold a value. */
  public boolean holds(long value) {
    long half = 1L << (bits - 1);
    return value >= -half && value < half;
  }
}
