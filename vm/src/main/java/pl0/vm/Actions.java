package pl0.vm;

import static java.util.Objects.requireNonNull;

/**
 * The interpreter's own instruction numbers. P-code is decoded into these once, so that the inner
 * loop makes one choice per instruction instead of three (opcode, operation, level).
 */
final class Actions {
  static final int TRAP = 0;
  static final int INVALID = 1;
  static final int PUSH = 2;
  static final int LOAD_LOCAL = 3;
  static final int LOAD_OUTER = 4;
  static final int STORE_LOCAL = 5;
  static final int STORE_OUTER = 6;
  static final int CALL = 7;
  static final int RESERVE = 8;
  static final int JUMP = 9;
  static final int JUMP_IF_FALSE = 10;
  static final int RETURN = 11;

  /** The actions from here to {@link #COMPARE} are those with two operands. */
  static final int ADD = 12;

  static final int SUBTRACT = 13;
  static final int MULTIPLY = 14;
  static final int DIVIDE = 15;
  static final int COMPARE = 16;
  static final int ODD = 17;
  static final int ADDRESS = 18;
  static final int LOAD_INDIRECT = 19;
  static final int CHECK_INDEX = 20;

  /** Anything that is too rare or too slow in itself to earn a place in the inner loop. */
  static final int OTHER = 21;

  private Actions() {}

  static int decode(
      Instruction instruction, int codeSize, MachineRules rules, boolean traceStores) {
    if (instruction.whyInvalid(codeSize) != null) {
      return INVALID;
    }
    boolean local = instruction.level() == 0;
    return switch (instruction.opcode()) {
      case LIT -> PUSH;
      case LOD -> !rules.checksCells() ? OTHER : local ? LOAD_LOCAL : LOAD_OUTER;
      case STO -> (traceStores || !rules.checksCells()) ? OTHER : local ? STORE_LOCAL : STORE_OUTER;
      case CAL -> CALL;
      case INT -> RESERVE;
      case JMP -> JUMP;
      case JPC -> JUMP_IF_FALSE;
      case RET -> RETURN;
      case LDA -> ADDRESS;
      case LDI -> LOAD_INDIRECT;
      case CHK -> CHECK_INDEX;
      case STI, TXT, RED -> OTHER;
      case OPR -> decode(requireNonNull(instruction.operation()), rules);
    };
  }

  private static int decode(Operation operation, MachineRules rules) {
    return switch (operation) {
      case RETURN -> RETURN;
      case ADD -> ADD;
      case SUBTRACT -> SUBTRACT;
      case MULTIPLY -> MULTIPLY;
      case DIVIDE -> rules.floorsDivision() ? OTHER : DIVIDE;
      case ODD -> rules.trueValue() == 1 ? ODD : OTHER;
      default -> operation.isComparison() ? COMPARE : OTHER;
    };
  }

  /** For a comparison: bit 0 says whether it holds on less, bit 1 on equal and bit 2 on greater. */
  static int outcomes(Operation comparison) {
    return comparison.apply(0, 1) | comparison.apply(0, 0) << 1 | comparison.apply(1, 0) << 2;
  }
}
