package pl0.vm.jit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.vm.Instruction;
import pl0.vm.Opcode;
import pl0.vm.Operation;

/**
 * Finds tests for divisibility by a power of two. The core has no remainder, so programs write
 * {@code x / 2 * 2 = x}, often with a variable for the quotient. The JVM's compiler does not see
 * that a mask gives the answer without waiting for the division.
 */
final class MaskTests {
  /**
   * A comparison that holds exactly if the masked bits of one operand are 0.
   *
   * @param isLeft whether that operand is the left one
   */
  record Test(int mask, boolean isLeft) {}

  /** What is known about a value. Two are surely equal only if they are the same object. */
  private static final class Value {
    int literal;
    @Nullable Value dividend;
    int divisor;

    /** Whether it is the quotient times the divisor, and not just the quotient. */
    boolean isMultipliedBack;
  }

  private final Deque<Value> operands = new ArrayDeque<>();

  /** By level and offset. */
  private final Map<Long, Value> variables = new HashMap<>();

  /** For a place that can be reached from elsewhere. */
  void forget() {
    operands.clear();
    variables.clear();
  }

  /** Follows the next instruction of straight-line code. Null unless it is such a test. */
  @Nullable Test follow(Instruction instruction) {
    long cell = ((long) instruction.level() << 32) + instruction.argument();
    Operation operation = instruction.operation();
    if (instruction.opcode() == Opcode.LIT) {
      operands.push(new Value());
      operands.element().literal = instruction.argument();
    } else if (instruction.opcode() == Opcode.LOD) {
      variables.putIfAbsent(cell, new Value());
      operands.push(requireNonNull(variables.get(cell)));
    } else if (instruction.opcode() == Opcode.STO && !operands.isEmpty()) {
      variables.put(cell, operands.pop());
    } else if (operation != null
        && operation.pops() == 2
        && operation.pushes() == 1
        && operands.size() >= 2) {
      Value right = operands.pop();
      Value left = operands.pop();
      operands.push(result(operation, left, right));
      return operation == Operation.EQUAL || operation == Operation.NOT_EQUAL
          ? test(left, right)
          : null;
    } else {
      forget();
    }
    return null;
  }

  private static Value result(Operation operation, Value left, Value right) {
    Value result = new Value();
    if (operation == Operation.DIVIDE
        && right.literal > 0
        && Integer.bitCount(right.literal) == 1) {
      result.dividend = left;
      result.divisor = right.literal;
    } else if (operation == Operation.MULTIPLY) {
      Value quotient = left.dividend != null ? left : right;
      Value factor = left.dividend != null ? right : left;
      if (!quotient.isMultipliedBack && quotient.divisor == factor.literal) {
        result.dividend = quotient.dividend;
        result.divisor = quotient.divisor;
        result.isMultipliedBack = true;
      }
    }
    return result;
  }

  private static @Nullable Test test(Value left, Value right) {
    if (left.isMultipliedBack && left.dividend == right) {
      return new Test(left.divisor - 1, false);
    }
    return right.isMultipliedBack && right.dividend == left
        ? new Test(right.divisor - 1, true)
        : null;
  }
}
