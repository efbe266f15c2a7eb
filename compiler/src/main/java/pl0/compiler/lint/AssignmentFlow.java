package pl0.compiler.lint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pl0.base.diagnostics.Diagnostic;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.names.Expression;
import pl0.compiler.names.Statement;
import pl0.compiler.names.Symbol;
import pl0.compiler.names.TreeWalk;

/**
 * Finds reads of a variable that nothing can have assigned yet, following calls. A variable that is
 * assigned on some paths only gets no warning: the other paths may be impossible.
 */
final class AssignmentFlow {
  private final LintContext facts;
  private final Set<Symbol> readsFirst;
  private final Map<Symbol, Diagnostic> warnings = new HashMap<>();

  /** What may be assigned at the point that the walk has reached. */
  private final Effects assigned = new Effects();

  /** Those variables in the order they were added, so that a branch's additions can be undone. */
  private final List<Symbol> trail = new ArrayList<>();

  /** The enclosing loops. A read under a condition may see what an earlier round assigned. */
  private final Deque<Effects> loops = new ArrayDeque<>();

  private int loopsAroundGuard;
  private boolean isGuarded;
  private boolean mayHaveLeft;

  private AssignmentFlow(LintContext facts, Set<Symbol> readsFirst) {
    this.facts = facts;
    this.readsFirst = readsFirst;
  }

  /**
   * Fills in the routine's {@code readsFirst}, and returns a warning for each of its own variables
   * at fault.
   */
  static Map<Symbol, Diagnostic> check(LintContext facts, Effects ofRoutine) {
    AssignmentFlow flow = new AssignmentFlow(facts, ofRoutine.readsFirst);
    flow.walk(facts.statement);
    return flow.warnings;
  }

  private void walk(Statement statement) {
    if (statement instanceof Statement.Choice choice) {
      choice(choice);
    } else if (statement instanceof Statement.Loop loop) {
      loop(loop);
    } else if (statement instanceof Statement.Run run) {
      run(run);
    } else if (statement instanceof Statement.Read read) {
      for (Statement.Transfer target : read.targets()) {
        for (Expression index : TreeWalk.operands(target.value())) {
          compute(index);
        }
        assign(target.value());
      }
    } else {
      for (Expression operand : TreeWalk.operands(statement)) {
        compute(operand);
      }
      for (Expression target : TreeWalk.targets(statement)) {
        assign(target);
      }
      for (Statement inner : TreeWalk.children(statement)) {
        walk(inner);
      }
      mayHaveLeft |=
          statement instanceof Statement.Return
              || statement instanceof Statement.Exit
              || statement instanceof Statement.Jump;
    }
  }

  private void run(Statement.Run run) {
    RunSummary summary = facts.summaryOf(run);
    Effects effects = summary.effects();
    if (effects.callsItself || summary.reads().stream().anyMatch(this::mayBeFirstRead)) {
      facts.enter(run).forEach(this::walk);
      facts.leave(run);
    } else {
      assignAll(effects);
      mayHaveLeft |= effects.mayReturn || effects.jumps;
    }
  }

  private void assignAll(Effects effects) {
    for (Symbol variable : effects.writes) {
      assign(variable);
    }
    assigned.writesAllUpTo = Math.max(assigned.writesAllUpTo, effects.writesAllUpTo);
    mayHaveLeft |= effects.mayEndProgram;
  }

  private void choice(Statement.Choice choice) {
    walk(choice.setup());
    boolean wasGuarded = isGuarded;
    int outerLoops = loopsAroundGuard;
    List<Symbol> inBranches = new ArrayList<>();
    for (Statement.Arm arm : choice.arms()) {
      compute(arm.condition());
      guard();
      branch(arm.body(), inBranches);
    }
    if (choice.otherwise() != null) {
      branch(choice.otherwise(), inBranches);
    }
    for (Symbol variable : inBranches) {
      assign(variable);
    }
    isGuarded = wasGuarded;
    loopsAroundGuard = outerLoops;
  }

  private void guard() {
    isGuarded = true;
    loopsAroundGuard = loops.size();
  }

  private void branch(Statement body, List<Symbol> inBranches) {
    int mark = trail.size();
    walk(body);
    while (trail.size() > mark) {
      inBranches.add(trail.remove(trail.size() - 1));
      assigned.writes.remove(inBranches.get(inBranches.size() - 1));
    }
  }

  private void loop(Statement.Loop loop) {
    walk(loop.setup());
    boolean wasGuarded = isGuarded;
    int outerLoops = loopsAroundGuard;
    boolean testsLast = loop.form() == Statement.Loop.Form.REPEAT;
    if (!testsLast) {
      compute(loop.condition());
      guard();
    }
    loops.addLast(facts.ofLoop(loop));
    walk(loop.body());
    walk(loop.step());
    if (testsLast) {
      compute(loop.condition());
    }
    loops.removeLast();
    isGuarded = wasGuarded;
    loopsAroundGuard = outerLoops;
  }

  private void compute(Expression expression) {
    if (expression instanceof Expression.Call call) {
      call(call);
      return;
    }
    boolean wasGuarded = isGuarded;
    int outerLoops = loopsAroundGuard;
    for (Expression operand : TreeWalk.operands(expression)) {
      compute(operand);
      if (expression instanceof Expression.Logic) {
        guard();
      }
    }
    isGuarded = wasGuarded;
    loopsAroundGuard = outerLoops;
    if (expression instanceof Expression.Assign inner) {
      assign(inner.target());
    } else if (expression instanceof Expression.Variable variable
        && isFirstRead(variable.symbol())) {
      warnings.put(
          variable.symbol(),
          Problem.READ_BEFORE_ASSIGNMENT.at(
              facts.placed(variable.nameSpan()), variable.symbol().quoted()));
    }
  }

  private void call(Expression.Call call) {
    for (int i = 0; i < call.arguments().size(); i++) {
      Expression.Variable shared = TreeWalk.passedByReference(call, i);
      for (Expression part : shared != null ? shared.indices() : List.of(call.arguments().get(i))) {
        compute(part);
      }
      if (shared != null) {
        assign(shared);
      }
    }
    Effects callee = facts.ofCallee(call.callee());
    for (Symbol variable : callee.readsFirst) {
      if (isFirstRead(variable)) {
        warnings.put(
            variable,
            Problem.CALLEE_READS_BEFORE_ASSIGNMENT.at(
                facts.placed(call.nameSpan()), variable.quoted(), call.callee().quoted()));
      }
    }
    assignAll(callee);
  }

  private boolean isUnassigned(Symbol variable) {
    return variable.kind() == Symbol.Kind.VARIABLE
        && !variable.isArray()
        && !assigned.mayWrite(variable);
  }

  /** Whether a read from here on could still tell anything new. */
  private boolean mayBeFirstRead(Symbol variable) {
    return isUnassigned(variable)
        && (variable.level() == facts.level
            ? !warnings.containsKey(variable)
            : !isGuarded && !mayHaveLeft && !readsFirst.contains(variable));
  }

  /**
   * Notes a read, and says whether it is the first unassigned one of a variable of this routine.
   */
  private boolean isFirstRead(Symbol variable) {
    if (!isUnassigned(variable)) {
      return false;
    }
    if (variable.level() < facts.level && !isGuarded && !mayHaveLeft) {
      readsFirst.add(variable);
    }
    return variable.level() == facts.level
        && !isSetInEarlierRound(variable)
        && !warnings.containsKey(variable);
  }

  private boolean isSetInEarlierRound(Symbol variable) {
    int guardedLoops = mayHaveLeft ? loops.size() : loopsAroundGuard;
    // The outermost loop's effects include those of the loops inside it.
    Effects outermost = guardedLoops > 0 ? loops.getFirst() : null;
    return outermost != null
        && (outermost.initialises.contains(variable)
            || variable.level() <= outermost.writesAllUpTo);
  }

  private void assign(Expression target) {
    if (target instanceof Expression.Variable variable) {
      assign(variable.symbol());
    }
  }

  private void assign(Symbol variable) {
    if (assigned.writes.add(variable)) {
      trail.add(variable);
    }
  }
}
