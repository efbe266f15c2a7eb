package pl0.compiler.lint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pl0.base.text.Span;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.names.Expression;
import pl0.compiler.names.Statement;
import pl0.compiler.names.Symbol;
import pl0.compiler.names.TreeWalk;
import pl0.vm.Operation;

/**
 * The lints about every path through a routine: endless recursion, and a function without a result.
 */
final class PathLints {
  private final LintContext facts;
  private boolean mayHaveLeft;

  private PathLints(LintContext facts) {
    this.facts = facts;
  }

  /** Also fills in the routine's {@code certainCalls} and {@code mayNeverReturn}. */
  static void check(LintContext facts, Symbol own, Span name, Effects ofRoutine) {
    PathLints lints = new PathLints(facts);
    Statement body = facts.statement;
    lints.collectCertainCalls(body, ofRoutine.certainCalls);
    if (ofRoutine.certainCalls.contains(own)) {
      facts.warn(Problem.ENDLESS_RECURSION, name, own.quoted());
    }
    ofRoutine.mayNeverReturn = !ofRoutine.mayReturn && lints.endsEveryPath(body);
    // A nested procedure that sets the result is beyond this check.
    boolean isSetElsewhere =
        own.kind() == Symbol.Kind.FUNCTION
            && ofRoutine.mayWrite(own.result())
            && !facts.initialised.contains(own.result());
    if (own.kind() == Symbol.Kind.FUNCTION && !isSetElsewhere && !lints.givesResult(body)) {
      facts.warn(Problem.MISSING_RETURN, name, own.quoted());
    }
  }

  private void collectCertainCalls(Statement statement, Set<Symbol> calls) {
    if (statement instanceof Statement.Choice choice) {
      collectFromChoice(choice, calls);
    } else if (statement instanceof Statement.Loop loop) {
      Effects round = facts.ofLoop(loop);
      if (loop.form() == Statement.Loop.Form.WHILE) {
        collectCertainCalls(loop.condition(), calls);
      }
      mayHaveLeft |= round.mayReturn || round.mayEndProgram;
    } else {
      for (Expression operand : TreeWalk.operands(statement)) {
        collectCertainCalls(operand, calls);
      }
      for (Statement inner : opened(TreeWalk.children(statement))) {
        collectCertainCalls(inner, calls);
      }
      mayHaveLeft |= statement instanceof Statement.Return || statement instanceof Statement.Exit;
    }
  }

  /** Puts the statements of each run in its place, or nothing if they cannot matter here. */
  private List<Statement> opened(List<Statement> statements) {
    List<Statement> all = new ArrayList<>();
    for (Statement statement : statements) {
      if (!(statement instanceof Statement.Run run)) {
        all.add(statement);
      } else if (facts.summaryOf(run).effects().mayDecideOutcome) {
        all.addAll(opened(facts.statementsOf(run)));
      }
    }
    return all;
  }

  private void collectFromChoice(Statement.Choice choice, Set<Symbol> calls) {
    if (!choice.arms().isEmpty()) {
      collectCertainCalls(choice.arms().get(0).condition(), calls);
    }
    List<Statement> branches = TreeWalk.children(choice);
    boolean hadLeft = mayHaveLeft;
    boolean someLeaves = hadLeft;
    Set<Symbol> common = null;
    for (Statement branch : branches.subList(1, branches.size())) {
      Set<Symbol> own = new HashSet<>();
      mayHaveLeft = hadLeft;
      collectCertainCalls(branch, own);
      someLeaves |= mayHaveLeft;
      if (common != null) {
        own.retainAll(common);
      }
      common = own;
    }
    if (choice.otherwise() != null && common != null) {
      calls.addAll(common);
    }
    mayHaveLeft = someLeaves;
  }

  private void collectCertainCalls(Expression expression, Set<Symbol> calls) {
    List<Expression> operands = TreeWalk.operands(expression);
    for (Expression operand :
        expression instanceof Expression.Logic ? operands.subList(0, 1) : operands) {
      collectCertainCalls(operand, calls);
    }
    if (expression instanceof Expression.Call call) {
      Effects callee = facts.ofCallee(call.callee());
      if (!mayHaveLeft) {
        calls.addAll(callee.certainCalls);
      }
      mayHaveLeft |= callee.mayEndProgram;
    }
  }

  /** Whether every path through a statement exits, loops for ever, or makes a call that does. */
  private boolean endsEveryPath(Statement statement) {
    if (statement instanceof Statement.Sequence sequence) {
      return opened(sequence.statements()).stream().anyMatch(this::endsEveryPath);
    }
    if (statement instanceof Statement.Choice choice) {
      return choice.otherwise() != null
          && endsEveryPath(choice.otherwise())
          && choice.arms().stream().allMatch(arm -> endsEveryPath(arm.body()));
    }
    if (statement instanceof Statement.Loop loop) {
      return !facts.canComplete(loop)
          || (loop.form() == Statement.Loop.Form.REPEAT && endsEveryPath(loop.body()));
    }
    return statement instanceof Statement.Exit || callsWithoutReturn(statement);
  }

  /** A procedure's call of itself comes back only if some other path of it does. */
  private boolean callsWithoutReturn(Statement statement) {
    return TreeWalk.operands(statement).stream()
        .anyMatch(
            operand ->
                TreeWalk.any(
                    operand,
                    part -> part instanceof Expression.Call call && mayNeverReturn(call.callee())));
  }

  private boolean mayNeverReturn(Symbol callee) {
    return callee.equals(facts.routine.symbol())
        ? callee.kind() == Symbol.Kind.PROCEDURE
        : facts.ofCallee(callee).mayNeverReturn;
  }

  private boolean givesResult(Statement statement) {
    if (statement instanceof Statement.Return exit) {
      return exit.value() != null;
    }
    if (statement instanceof Statement.Assign assign
        && assign.target() instanceof Expression.Variable target
        && target.symbol().kind() == Symbol.Kind.RESULT) {
      return true;
    }
    if (statement instanceof Statement.Loop loop) {
      return (loop.form() == Statement.Loop.Form.REPEAT && givesResult(loop.body()))
          || !facts.canComplete(loop);
    }
    if (statement instanceof Statement.Choice || statement instanceof Statement.Sequence) {
      return givesResult(
          statement instanceof Statement.Sequence sequence
              ? opened(sequence.statements())
              : List.of(statement));
    }
    return endsEveryPath(statement);
  }

  /** Several ifs may cover all cases between them, unless they only test for equality. */
  private boolean givesResult(List<Statement> statements) {
    List<Expression> conditions = new ArrayList<>();
    for (Statement statement : statements) {
      if (!(statement instanceof Statement.Choice choice)) {
        if (givesResult(statement)) {
          return true;
        }
      } else if (choice.arms().stream().allMatch(arm -> givesResult(arm.body()))) {
        if (choice.otherwise() != null && givesResult(choice.otherwise())) {
          return true;
        }
        choice.arms().forEach(arm -> conditions.add(arm.condition()));
      }
    }
    return conditions.size() > 1
        && !conditions.stream()
            .allMatch(
                condition ->
                    condition instanceof Expression.Chain chain
                        && chain.links().get(0).operation() == Operation.EQUAL);
  }
}
