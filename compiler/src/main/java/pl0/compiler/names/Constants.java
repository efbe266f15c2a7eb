package pl0.compiler.names;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.vm.Operation;

/** Computes what can be computed without running. */
public final class Constants {
  private Constants() {}

  /** The value of an expression that has only constants and does not divide by zero; else null. */
  public static @Nullable Integer valueOf(Expression expression) {
    return valueOf(expression, Map.of());
  }

  /** The same, where the values of some variables are known too. */
  public static @Nullable Integer valueOf(Expression expression, Map<Symbol, Integer> known) {
    if (expression instanceof Expression.Variable variable) {
      return known.isEmpty() ? null : known.get(variable.symbol());
    }
    if (expression instanceof Expression.Constant constant) {
      return constant.value();
    }
    if (expression instanceof Expression.Unary unary) {
      Integer operand = valueOf(unary.operand(), known);
      return operand == null ? null : unary.operation() == Operation.ODD ? operand & 1 : -operand;
    }
    if (expression instanceof Expression.Not not) {
      Integer operand = valueOf(not.operand(), known);
      return operand == null ? null : operand == 0 ? 1 : 0;
    }
    if (expression instanceof Expression.Logic logic) {
      return valueOf(logic, known);
    }
    return expression instanceof Expression.Chain chain ? valueOf(chain, known) : null;
  }

  private static @Nullable Integer valueOf(Expression.Chain chain, Map<Symbol, Integer> known) {
    Integer value = valueOf(chain.first(), known);
    for (Expression.Link link : chain.links()) {
      Integer operand = value == null ? null : valueOf(link.operand(), known);
      if (value == null || operand == null || (operand == 0 && link.operation().divides())) {
        return null;
      }
      value = link.operation().apply(value, operand);
    }
    return value;
  }

  private static @Nullable Integer valueOf(Expression.Logic logic, Map<Symbol, Integer> known) {
    for (Expression operand : logic.operands()) {
      Integer value = valueOf(operand, known);
      if (value == null) {
        return null;
      }
      if ((value != 0) != logic.isAnd()) {
        return logic.isAnd() ? 0 : 1;
      }
    }
    return logic.isAnd() ? 1 : 0;
  }
}
