package pl0.compiler.names;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;
import pl0.vm.Operation;

/** An expression with its names resolved. Spans count like those of its {@link Statement}. */
public sealed interface Expression {
  Span span();

  /** A number, or a constant, which {@code name} then names. */
  record Constant(Span span, int value, Symbol.Type type, @Nullable String name)
      implements Expression {}

  record Variable(Span span, Span nameSpan, Symbol symbol, List<Expression> indices)
      implements Expression {}

  record Call(Span span, Span nameSpan, Symbol callee, List<Expression> arguments)
      implements Expression {}

  /** Negation or {@code odd}. */
  record Unary(Span span, Span operatorSpan, Operation operation, Expression operand)
      implements Expression {}

  record Not(Span span, Span operatorSpan, Expression operand) implements Expression {}

  /** Operations from left to right. It is flat, so that a long sum is not a deep tree. */
  record Chain(Span span, Expression first, List<Link> links) implements Expression {}

  record Link(Span operatorSpan, Operation operation, Expression operand) {}

  /** A short-circuit {@code and} or {@code or}. */
  record Logic(Span span, boolean isAnd, List<Expression> operands) implements Expression {}

  /**
   * As {@link Statement.Assign}. Its value is the target's new one, or after {@code x++} the old
   * one.
   */
  record Assign(
      Span span,
      Variable target,
      @Nullable Operation operation,
      Expression value,
      boolean givesOldValue)
      implements Expression {}

  /** A string, which can only be printed. */
  record Text(Span span, String text) implements Expression {}

  /** Stands in for an expression that has an error. */
  record Invalid(Span span) implements Expression {}

  static Expression number(Span span, int value) {
    return new Constant(span, value, Symbol.Type.INTEGER, null);
  }

  static Expression binary(Span span, Expression left, Operation operation, Expression right) {
    return new Chain(span, left, List.of(new Link(span, operation, right)));
  }
}
