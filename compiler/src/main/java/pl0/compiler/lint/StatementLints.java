package pl0.compiler.lint;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import pl0.base.text.Span;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.names.Constants;
import pl0.compiler.names.Expression;
import pl0.compiler.names.Statement;
import pl0.compiler.names.Symbol;
import pl0.compiler.names.TreeWalk;
import pl0.vm.Operation;

/** The lints that look at single statements: conditions, loops, divisions and dead code. */
final class StatementLints {
  private final LintContext facts;

  private final Zeros zeros = new Zeros();

  /** The statements that may run before the one at hand, the latest first. */
  private final Deque<Statement> earlier = new ArrayDeque<>();

  private StatementLints(LintContext facts) {
    this.facts = facts;
  }

  /** Returns the zeros at the end. */
  static Zeros check(LintContext facts) {
    StatementLints lints = new StatementLints(facts);
    lints.walk(facts.statement);
    return lints.zeros;
  }

  private void walk(Statement statement) {
    if (statement instanceof Statement.Sequence sequence) {
      List<Statement> all = sequence.statements();
      if (!all.isEmpty()) {
        sequence(all, facts.placed(all.get(all.size() - 1).span()));
      }
      return;
    }
    boolean isSimple = TreeWalk.children(statement).isEmpty();
    if (!isSimple) {
      zeros.clear();
    }
    for (Expression operand : TreeWalk.operands(statement)) {
      checkDivisions(operand);
      checkIndices(operand);
    }
    // The target of a compound assignment is among its operands.
    if (!(statement instanceof Statement.Assign update && update.operation() != null)) {
      TreeWalk.targets(statement).forEach(this::checkBounds);
    }
    if (statement instanceof Statement.Assign assign && assign.operation() == Operation.DIVIDE) {
      checkDivisor(assign.value());
    }
    if (statement instanceof Statement.Choice choice) {
      choice(choice);
    } else if (statement instanceof Statement.Loop loop) {
      loop(loop);
    }
    trackZeros(statement, isSimple);
  }

  /**
   * Returns whether it has found code that cannot be reached, which goes on to the span {@code
   * last}.
   */
  private boolean sequence(List<Statement> statements, Span last) {
    int outside = earlier.size();
    boolean isDead = false;
    for (int i = 0; i < statements.size() && !isDead; i++) {
      Statement statement = statements.get(i);
      if (i > 0 && !facts.canComplete(statements.get(i - 1))) {
        facts.warnings.add(
            Problem.UNREACHABLE_CODE.at(facts.placed(statement.span()).through(last)));
        isDead = true;
      } else if (statement instanceof Statement.Run run) {
        isDead = run(run, last);
      } else {
        walk(statement);
      }
      earlier.push(statement);
    }
    while (earlier.size() > outside) {
      earlier.pop();
    }
    return isDead;
  }

  private boolean run(Statement.Run run, Span last) {
    RunSummary summary = facts.summaryOf(run);
    if (summary.zeros() != null && !zeros.mayAffect(summary.zeros())) {
      zeros.pass(summary.zeros(), summary.effects().writes);
      return false;
    }
    boolean isDead = sequence(facts.enter(run), last);
    facts.leave(run);
    return isDead;
  }

  private void choice(Statement.Choice choice) {
    if (!choice.setup().isNothing()) {
      checkLabels(choice);
    }
    for (Statement.Arm arm : choice.arms()) {
      checkCondition(arm.condition());
      zeros.clear();
      // Code under a constant that is switched off may well divide by that constant.
      if (!Integer.valueOf(0).equals(Constants.valueOf(arm.condition()))) {
        walk(arm.body());
      }
    }
    zeros.clear();
    boolean isTaken =
        choice.arms().stream()
            .anyMatch(arm -> Integer.valueOf(1).equals(Constants.valueOf(arm.condition())));
    if (choice.otherwise() != null && !isTaken) {
      walk(choice.otherwise());
    }
  }

  /** Each label of a case statement has become a comparison with the selector. */
  private void checkLabels(Statement.Choice choice) {
    Set<Integer> seen = new HashSet<>();
    for (Statement.Arm arm : choice.arms()) {
      for (Expression test : TreeWalk.operands(arm.condition())) {
        Integer label = Constants.valueOf(TreeWalk.operands(test).get(1));
        if (label != null && !seen.add(label)) {
          facts.warn(Problem.REPEATED_LABEL, test.span(), label);
        }
      }
    }
  }

  private void loop(Statement.Loop loop) {
    // `while 1 = 1` is how PL/0 writes a loop that is left from within.
    if (!LintContext.alwaysRepeats(loop)) {
      checkCondition(loop.condition());
    }
    checkForEnd(loop);
    earlier.push(loop);
    walk(loop.body());
    earlier.pop();
  }

  /** A test such as {@code if debug = 1} is constant on purpose, and gets no warning. */
  private void checkCondition(Expression condition) {
    Integer value = Constants.valueOf(condition);
    if (condition instanceof Expression.Chain chain
        && chain.links().get(0).operation().isComparison()
        && chain.first() instanceof Expression.Variable left
        && left.indices().isEmpty()
        && chain.links().get(0).operand() instanceof Expression.Variable right
        && left.symbol().equals(right.symbol())) {
      value = chain.links().get(0).operation().apply(0, 0);
    }
    if (value != null
        && !TreeWalk.any(
            condition,
            part ->
                part instanceof Expression.Constant constant
                    && constant.name() != null
                    && constant.type() != Symbol.Type.BOOLEAN)) {
      facts.warn(value != 0 ? Problem.ALWAYS_TRUE : Problem.ALWAYS_FALSE, condition.span());
    }
  }

  private void checkForEnd(Statement.Loop loop) {
    Effects round = facts.ofLoop(loop);
    if (round.mayBreak || round.mayReturn || round.mayEndProgram) {
      return;
    }
    if (loop.step() instanceof Statement.Assign step && standsStill(step, loop)) {
      facts.warn(Problem.ZERO_STEP, step.value().span());
      return;
    }
    if (Constants.valueOf(loop.condition()) != null) {
      // A loop that reads stops when the input ends.
      if (LintContext.alwaysRepeats(loop) && !round.readsInput) {
        facts.warn(Problem.LOOP_WITHOUT_EXIT, loop.condition().span());
      }
      return;
    }
    Set<String> names = new LinkedHashSet<>();
    boolean mayChange =
        TreeWalk.any(
            loop.condition(),
            part -> {
              if (part instanceof Expression.Variable variable) {
                names.add(variable.symbol().quoted());
                return facts.mayChange(variable.symbol(), round);
              }
              return part instanceof Expression.Call;
            });
    if (!mayChange && !names.isEmpty() && !isKnownToEnd(loop)) {
      facts.warn(Problem.ENDLESS_LOOP, loop.condition().span(), String.join(", ", names));
    }
  }

  /**
   * For a loop that never changes its condition: whether that already ends it at the first test.
   */
  private boolean isKnownToEnd(Statement.Loop loop) {
    Integer value = Constants.valueOf(loop.condition(), KnownValues.after(earlier, facts));
    return value != null && (value != 0) == (loop.form() == Statement.Loop.Form.REPEAT);
  }

  private boolean standsStill(Statement.Assign step, Statement.Loop loop) {
    return step.span().equals(loop.head())
        && Integer.valueOf(0).equals(Constants.valueOf(step.value()))
        && step.target() instanceof Expression.Variable counter
        && !facts.mayChange(counter.symbol(), facts.effectsOf(loop.body()));
  }

  private void checkDivisions(Expression expression) {
    if (expression instanceof Expression.Logic logic) {
      // As in `n # 0 and x / n > 1`, the first operand may prevent the division.
      checkDivisions(logic.operands().get(0));
      zeros.clear();
      return;
    }
    for (Expression operand : TreeWalk.operands(expression)) {
      checkDivisions(operand);
    }
    if (expression instanceof Expression.Call || expression instanceof Expression.Assign) {
      zeros.clear();
    }
    if (expression instanceof Expression.Chain chain) {
      for (Expression.Link link : chain.links()) {
        if (link.operation().divides()) {
          checkDivisor(link.operand());
        }
      }
    }
  }

  private void checkIndices(Expression expression) {
    checkBounds(
        expression instanceof Expression.Assign assign && assign.operation() == null
            ? assign.target()
            : expression);
    List<Expression> operands = TreeWalk.operands(expression);
    // The first operand of `and` or `or` may guard the others.
    (expression instanceof Expression.Logic ? operands.subList(0, 1) : operands)
        .forEach(this::checkIndices);
  }

  private void checkBounds(Expression expression) {
    if (!(expression instanceof Expression.Variable element)) {
      return;
    }
    for (int i = 0; i < element.indices().size(); i++) {
      Expression index = element.indices().get(i);
      Symbol.Bounds bounds = element.symbol().dimensions().get(i);
      Integer value = Constants.valueOf(index);
      if (value != null && (value < bounds.lowest() || value > bounds.highest())) {
        facts.warn(
            Problem.INDEX_OUT_OF_RANGE, index.span(), value, bounds, element.symbol().quoted());
      }
    }
  }

  private void checkDivisor(Expression divisor) {
    if (Integer.valueOf(0).equals(Constants.valueOf(divisor))
        || (divisor instanceof Expression.Variable variable
            && zeros.isZeroDivisor(variable.symbol()))) {
      facts.warn(Problem.DIVISION_BY_ZERO, divisor.span());
    }
  }

  private void trackZeros(Statement statement, boolean isSimple) {
    if (!isSimple) {
      zeros.clear();
    }
    for (Expression target : TreeWalk.targets(statement)) {
      if (target instanceof Expression.Variable variable
          && variable.symbol().kind() == Symbol.Kind.VARIABLE) {
        boolean isZero =
            statement instanceof Statement.Assign assign
                && assign.operation() == null
                && !variable.symbol().isArray()
                && Integer.valueOf(0).equals(Constants.valueOf(assign.value()));
        zeros.set(variable.symbol(), isZero);
      } else {
        zeros.clear();
      }
    }
  }
}
