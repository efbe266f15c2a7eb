package pl0.compiler.names;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Visits the parts of bound statements and expressions. */
public final class TreeWalk {
  private TreeWalk() {}

  /** The statements directly inside one, in the order of the text. */
  public static List<Statement> children(Statement statement) {
    if (statement instanceof Statement.Sequence sequence) {
      return sequence.statements();
    }
    if (statement instanceof Statement.Loop loop) {
      return List.of(loop.setup(), loop.body(), loop.step());
    }
    if (!(statement instanceof Statement.Choice choice)) {
      return List.of();
    }
    List<Statement> children = new ArrayList<>(List.of(choice.setup()));
    for (Statement.Arm arm : choice.arms()) {
      children.add(arm.body());
    }
    if (choice.otherwise() != null) {
      children.add(choice.otherwise());
    }
    return children;
  }

  /** What a statement stores into, without the statements inside it. */
  public static List<Expression> targets(Statement statement) {
    if (statement instanceof Statement.Assign assign) {
      return List.of(assign.target());
    }
    return statement instanceof Statement.Read read ? valuesOf(read.targets()) : List.of();
  }

  /**
   * What a statement computes, without the statements inside it. That includes its targets'
   * indices.
   */
  public static List<Expression> operands(Statement statement) {
    List<Expression> operands = new ArrayList<>(2);
    for (Expression target : targets(statement)) {
      operands.addAll(operands(target));
    }
    if (statement instanceof Statement.Assign assign) {
      if (assign.operation() != null) {
        operands = new ArrayList<>(List.of(assign.target()));
      }
      operands.add(assign.value());
    } else if (statement instanceof Statement.Invoke invoke) {
      operands.add(invoke.call());
    } else if (statement instanceof Statement.Choice choice) {
      for (Statement.Arm arm : choice.arms()) {
        operands.add(arm.condition());
      }
    } else if (statement instanceof Statement.Loop loop) {
      operands.add(loop.condition());
    } else if (statement instanceof Statement.Write write) {
      operands.addAll(valuesOf(write.values()));
    } else if (statement instanceof Statement.Return exit && exit.value() != null) {
      operands.add(exit.value());
    } else if (statement instanceof Statement.Exit exit) {
      operands.add(exit.status());
    }
    return operands;
  }

  private static List<Expression> valuesOf(List<Statement.Transfer> transfers) {
    List<Expression> values = new ArrayList<>(transfers.size());
    for (Statement.Transfer transfer : transfers) {
      values.add(transfer.value());
    }
    return values;
  }

  /** The expressions directly inside one, in the order in which they are computed. */
  public static List<Expression> operands(Expression expression) {
    if (expression instanceof Expression.Variable variable) {
      return variable.indices();
    }
    if (expression instanceof Expression.Call call) {
      return call.arguments();
    }
    if (expression instanceof Expression.Assign assign) {
      List<Expression> operands =
          new ArrayList<>(
              assign.operation() != null ? List.of(assign.target()) : assign.target().indices());
      operands.add(assign.value());
      return operands;
    }
    if (expression instanceof Expression.Unary unary) {
      return List.of(unary.operand());
    }
    if (expression instanceof Expression.Not not) {
      return List.of(not.operand());
    }
    if (expression instanceof Expression.Logic logic) {
      return logic.operands();
    }
    if (!(expression instanceof Expression.Chain chain)) {
      return List.of();
    }
    List<Expression> operands = new ArrayList<>(chain.links().size() + 1);
    operands.add(chain.first());
    for (Expression.Link link : chain.links()) {
      operands.add(link.operand());
    }
    return operands;
  }

  public static boolean any(Expression expression, Predicate<Expression> test) {
    for (Expression operand : operands(expression)) {
      if (any(operand, test)) {
        return true;
      }
    }
    return test.test(expression);
  }

  /**
   * The variable that a call passes by reference at a position; null if it passes a value there.
   */
  public static Expression.@Nullable Variable passedByReference(
      Expression.Call call, int position) {
    return call.callee().parameters().get(position).kind() == Symbol.Kind.VAR_PARAMETER
            && call.arguments().get(position) instanceof Expression.Variable variable
        ? variable
        : null;
  }
}
