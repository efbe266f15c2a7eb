package pl0.compiler.names;

import static java.util.Objects.requireNonNull;
import static pl0.compiler.names.Expression.binary;
import static pl0.compiler.names.Expression.number;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;
import pl0.compiler.dialect.Feature;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;
import pl0.vm.Operation;

/**
 * Reduces {@code for i := a to b by s} to a plain loop. The limit and the step are computed once.
 * The step's sign gives the direction, unless {@code downto} does.
 */
final class CountingLoop {
  private final BlockContext block;
  private final ExpressionBinder expressions;
  private final List<Statement> setup = new ArrayList<>();
  private final Span head;

  private CountingLoop(BlockContext block, ExpressionBinder expressions, Span head) {
    this.block = block;
    this.expressions = expressions;
    this.head = head;
  }

  static Statement bind(
      Syntax syntax, BlockContext block, ExpressionBinder expressions, Supplier<Statement> body) {
    Span head = syntax.first().span().through(requireNonNull(syntax.child(TokenKind.DO)).span());
    return new CountingLoop(block, expressions, head).bind(syntax, body);
  }

  /** {@code for (i: (low, high, step))} computes its limit and its step anew in each round. */
  static Statement bindRange(
      Syntax syntax, BlockContext block, ExpressionBinder expressions, Supplier<Statement> body) {
    block.use(Feature.RANGE_FOR, syntax.first().span());
    List<Syntax> closers =
        syntax.children().stream().filter(part -> part.is(TokenKind.RIGHT_PAREN)).toList();
    Span head = syntax.first().span().through(closers.get(closers.size() - 1).span());
    List<Syntax> operands = new ArrayList<>(syntax.expressions());
    Syntax own = syntax.child(NodeKind.VARIABLE);
    Expression counter =
        own == null ? expressions.target(operands.remove(0), Reference.Access.WRITE) : null;
    Expression low = expressions.value(operands.get(0));
    Environment outside = block.environment;
    if (counter == null) {
      counter = block.declareCounter(requireNonNull(own).first(), syntax.span());
    }
    Expression condition =
        binary(head, counter, Operation.LESS, expressions.value(operands.get(1)));
    Expression stride = operands.size() > 2 ? expressions.value(operands.get(2)) : number(head, 1);
    Statement loop =
        new Statement.Loop(
            syntax.span(),
            head,
            Statement.Loop.Form.FOR,
            new Statement.Assign(head, counter, null, low),
            condition,
            body.get(),
            new Statement.Assign(head, counter, Operation.ADD, stride),
            null);
    block.environment = outside;
    return loop;
  }

  private Statement bind(Syntax syntax, Supplier<Statement> body) {
    List<Syntax> operands = syntax.expressions();
    boolean stepComesFirst = syntax.child(TokenKind.UNTIL) != null;
    boolean isDownto = syntax.child(TokenKind.DOWNTO) != null;
    Expression counter = expressions.target(operands.get(0), Reference.Access.WRITE);
    Expression first = expressions.value(operands.get(1));
    Expression limit = computedOnce("pl0.temporary.limit", operands.get(stepComesFirst ? 3 : 2));
    Expression stride =
        operands.size() > 3
            ? computedOnce("pl0.temporary.step", operands.get(stepComesFirst ? 2 : 3))
            : number(head, 1);
    Integer known = Constants.valueOf(stride);
    if (isDownto && known == null) {
      makeNegative(stride);
    }
    setup.add(new Statement.Assign(head, counter, null, first));

    Expression upwards = binary(head, counter, Operation.LESS_OR_EQUAL, limit);
    Expression downwards = binary(head, counter, Operation.GREATER_OR_EQUAL, limit);
    boolean subtracts = isDownto && known != null && known >= 0;
    Expression condition =
        isDownto || (known != null && known < 0)
            ? downwards
            : known != null ? upwards : bySign(stride, upwards, downwards);
    return new Statement.Loop(
        syntax.span(),
        head,
        Statement.Loop.Form.FOR,
        new Statement.Sequence(head, setup),
        condition,
        body.get(),
        new Statement.Assign(head, counter, subtracts ? Operation.SUBTRACT : Operation.ADD, stride),
        known == null
            ? hasRoom(counter, stride)
            : hasRoom(counter, subtracts ? -known : known, Constants.valueOf(limit)));
  }

  private Expression computedOnce(String purpose, Syntax syntax) {
    Expression value = expressions.value(syntax);
    if (Constants.valueOf(value) != null) {
      return value;
    }
    Expression temporary = block.newTemporary(purpose, syntax.span());
    setup.add(new Statement.Assign(syntax.span(), temporary, null, value));
    return temporary;
  }

  /** A comparison gives 1 or 0, so the factor is 1 for a negative step and -1 for any other. */
  private void makeNegative(Expression stride) {
    Expression isNegative = binary(head, stride, Operation.LESS, number(head, 0));
    Expression doubled = binary(head, isNegative, Operation.MULTIPLY, number(head, 2));
    Expression factor = binary(head, doubled, Operation.SUBTRACT, number(head, 1));
    setup.add(new Statement.Assign(head, stride, Operation.MULTIPLY, factor));
  }

  /** Whether the counter can take a step without wrapping around; null if it always can. */
  private @Nullable Expression hasRoom(Expression counter, int change, @Nullable Integer limit) {
    int edge = (change < 0 ? Integer.MIN_VALUE : Integer.MAX_VALUE) - change;
    Operation isWithin = change < 0 ? Operation.GREATER_OR_EQUAL : Operation.LESS_OR_EQUAL;
    return change == 0 || (limit != null && isWithin.apply(limit, edge) != 0)
        ? null
        : binary(head, counter, isWithin, number(head, edge));
  }

  private Expression hasRoom(Expression counter, Expression stride) {
    Expression highest = binary(head, number(head, Integer.MAX_VALUE), Operation.SUBTRACT, stride);
    Expression lowest = binary(head, number(head, Integer.MIN_VALUE), Operation.SUBTRACT, stride);
    return bySign(
        stride,
        binary(head, counter, Operation.LESS_OR_EQUAL, highest),
        binary(head, counter, Operation.GREATER_OR_EQUAL, lowest));
  }

  private Expression bySign(Expression stride, Expression upwards, Expression downwards) {
    Expression goesUp = binary(head, stride, Operation.GREATER_OR_EQUAL, number(head, 0));
    Expression goesDown = binary(head, stride, Operation.LESS, number(head, 0));
    return new Expression.Logic(
        head,
        false,
        List.of(
            new Expression.Logic(head, true, List.of(goesUp, upwards)),
            new Expression.Logic(head, true, List.of(goesDown, downwards))));
  }
}
