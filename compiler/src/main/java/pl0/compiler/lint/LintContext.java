package pl0.compiler.lint;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.text.Span;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.names.Constants;
import pl0.compiler.names.Expression;
import pl0.compiler.names.Routine;
import pl0.compiler.names.Statement;
import pl0.compiler.names.Symbol;
import pl0.compiler.names.TreeWalk;

/** What the lints of one routine share: the effects of its statements, and the warnings so far. */
final class LintContext {
  final Routine routine;
  final int level;
  final List<Diagnostic> warnings = new ArrayList<>();

  /** The variables that this body sets, other than from their own old value. */
  final Set<Symbol> initialised = new HashSet<>();

  /** The variables that a for loop steps, and so reads. */
  final Set<Symbol> counters = new HashSet<>();

  private final Function<Symbol, Effects> effectsOfCallee;
  private final IdentityHashMap<Statement, Effects> effectsOfLoops = new IdentityHashMap<>(4);

  LintContext(Routine routine, int level, Function<Symbol, Effects> effectsOfCallee) {
    this.routine = routine;
    this.level = level;
    this.effectsOfCallee = effectsOfCallee;
  }

  Effects ofCallee(Symbol callee) {
    return effectsOfCallee.apply(callee);
  }

  /** The effects of the loops inside it are known afterwards. */
  Effects effectsOf(Statement statement) {
    Effects effects = new Effects();
    collect(statement, effects);
    return effects;
  }

  /** The effects of one round of a loop, without what runs before the first. */
  Effects ofLoop(Statement.Loop loop) {
    return requireNonNull(effectsOfLoops.get(loop));
  }

  private void collect(Statement statement, Effects outer) {
    if (statement instanceof Statement.Loop loop) {
      Effects round = new Effects();
      collect(loop.setup(), outer);
      collect(loop.body(), round);
      collect(loop.step(), round);
      collectCalls(loop.condition(), round);
      if (loop.step() instanceof Statement.Assign step
          && step.operation() != null
          && step.target() instanceof Expression.Variable counter) {
        counters.add(counter.symbol());
      }
      effectsOfLoops.put(loop, round);
      outer.add(round);
      outer.mayReturn |= round.mayReturn;
      outer.callsItself |= round.callsItself;
      return;
    }
    for (Expression operand : TreeWalk.operands(statement)) {
      collectCalls(operand, outer);
    }
    for (Expression target : TreeWalk.targets(statement)) {
      if (target instanceof Expression.Variable variable) {
        noteWrite(variable.symbol(), !isUpdate(statement, variable.symbol()), outer);
      }
    }
    for (Statement inner : TreeWalk.children(statement)) {
      collect(inner, outer);
    }
    outer.readsInput |= statement instanceof Statement.Read;
    outer.mayEndProgram |= statement instanceof Statement.Exit;
    outer.mayReturn |= statement instanceof Statement.Return;
    outer.mayBreak |= statement instanceof Statement.Jump jump && jump.leavesLoop();
  }

  private static boolean isUpdate(Statement statement, Symbol target) {
    return statement instanceof Statement.Assign assign
        && (assign.operation() != null || reads(assign.value(), target));
  }

  private static boolean reads(Expression expression, Symbol variable) {
    return TreeWalk.any(
        expression,
        part -> part instanceof Expression.Variable read && read.symbol().equals(variable));
  }

  private void collectCalls(Expression expression, Effects effects) {
    for (Expression operand : TreeWalk.operands(expression)) {
      collectCalls(operand, effects);
    }
    if (expression instanceof Expression.Assign assign) {
      Symbol target = assign.target().symbol();
      noteWrite(target, assign.operation() == null && !reads(assign.value(), target), effects);
    }
    if (!(expression instanceof Expression.Call call)) {
      return;
    }
    if (call.callee().equals(routine.symbol())) {
      effects.callsItself = true;
    } else {
      effects.add(ofCallee(call.callee()));
    }
    for (int i = 0; i < call.arguments().size(); i++) {
      Expression.Variable shared = TreeWalk.passedByReference(call, i);
      if (shared != null) {
        noteWrite(shared.symbol(), true, effects);
      }
    }
  }

  private void noteWrite(Symbol variable, boolean initialises, Effects effects) {
    effects.writes.add(variable);
    if (initialises) {
      effects.initialises.add(variable);
      initialised.add(variable);
    }
  }

  /** A var parameter may be another name for any variable that is older than its call. */
  boolean mayChange(Symbol variable, Effects round) {
    boolean isOlder = variable.level() < level || variable.kind() == Symbol.Kind.VAR_PARAMETER;
    if (round.mayWrite(variable) || (isOlder && (round.callsItself || round.writesAllUpTo >= 0))) {
      return true;
    }
    for (Symbol written : isOlder ? round.writes : Set.<Symbol>of()) {
      if (written.kind() == Symbol.Kind.VAR_PARAMETER
          || (variable.kind() == Symbol.Kind.VAR_PARAMETER && written.level() < variable.level())) {
        return true;
      }
    }
    return false;
  }

  /** Whether the statement after this one can be reached through it. */
  boolean canComplete(Statement statement) {
    if (statement instanceof Statement.Loop loop) {
      return !alwaysRepeats(loop) || ofLoop(loop).mayBreak;
    }
    if (statement instanceof Statement.Choice choice) {
      boolean can = choice.otherwise() == null || canComplete(choice.otherwise());
      for (int i = 0; !can && i < choice.arms().size(); i++) {
        can = canComplete(choice.arms().get(i).body());
      }
      return can;
    }
    for (Statement inner : TreeWalk.children(statement)) {
      if (!canComplete(inner)) {
        return false;
      }
    }
    return !(statement instanceof Statement.Return
        || statement instanceof Statement.Exit
        || statement instanceof Statement.Jump);
  }

  /** Whether a loop's condition never lets it end. */
  static boolean alwaysRepeats(Statement.Loop loop) {
    Integer value = Constants.valueOf(loop.condition());
    return value != null && (value != 0) != (loop.form() == Statement.Loop.Form.REPEAT);
  }

  void warn(Problem problem, Span span, Object... arguments) {
    warnings.add(problem.at(span, arguments));
  }
}
