package pl0.compiler.names;

import java.util.Map;
import java.util.function.Function;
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
    if (expression instanceof Expression.Constant constant) {
      return constant.value();
    }
    if (expression instanceof Expression.Variable variable) {
      return known.isEmpty() ? null : known.get(variable.symbol());
    }
    return apply(expression, operand -> valueOf(operand, known));
  }

  /** Applies an operator to its operands' values. Null if one is unknown or it divides by zero. */
  public static @Nullable Integer apply(
      Expression expression, Function<Expression, @Nullable Integer> valueOf) {
    if (expression instanceof Expression.Unary unary) {
      Integer operand = valueOf.apply(unary.operand());
      return operand == null ? null : unary.operation() == Operation.ODD ? operand & 1 : -operand;
    }
    if (expression instanceof Expression.Not not) {
      Integer operand = valueOf.apply(not.operand());
      return operand == null ? null : operand == 0 ? 1 : 0;
    }
    if (expression instanceof Expression.Logic logic) {
      for (Expression operand : logic.operands()) {
        Integer value = valueOf.apply(operand);
        if (value == null || (value != 0) != logic.isAnd()) {
          return value == null ? null : logic.isAnd() ? 0 : 1;
        }
      }
      return logic.isAnd() ? 1 : 0;
    }
    if (!(expression instanceof Expression.Chain chain)) {
      return null;
    }
    Integer value = valueOf.apply(chain.first());
    for (Expression.Link link : chain.links()) {
      Integer operand = value == null ? null : valueOf.apply(link.operand());
      if (value == null || operand == null || (operand == 0 && link.operation().divides())) {
        return null;
      }
      value = link.operation().apply(value, operand);
    }
    return value;
  }
}
