package pl0.compiler.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.text.Span;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.names.Constants;
import pl0.compiler.names.Expression;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Passage;
import pl0.compiler.names.Routine;
import pl0.compiler.names.Statement;
import pl0.compiler.names.Symbol;
import pl0.compiler.names.TreeWalk;

/**
 * What the lints of one routine's body, or of one run, share: the effects of its statements, and
 * the warnings so far.
 */
final class LintContext {
  final Routine routine;
  final int level;
  final Passage passage;
  final Statement statement;

  /** The effects of callees that the lints have asked for. */
  final Map<Symbol, Effects> consulted = new HashMap<>();

  final List<Diagnostic> warnings = new ArrayList<>();

  /** The variables that this body sets, other than from their own old value. */
  final Set<Symbol> initialised = new HashSet<>();

  /** The variables that a for loop steps, and so reads. */
  private final Set<Symbol> counters = new HashSet<>();

  private final LocatedRoutine place;
  private final Linter linter;
  private final IdentityHashMap<Statement, Effects> effectsOfLoops = new IdentityHashMap<>(4);
  private final Map<Passage, RunSummary> summaries = new HashMap<>();

  /** Where the run starts that a lint is in. */
  private int offset;

  LintContext(LocatedRoutine place, Passage passage, Linter linter) {
    this.place = place;
    this.passage = passage;
    this.linter = linter;
    routine = place.routine();
    level = place.level();
    statement = passage.statement(place);
  }

  Effects ofCallee(Symbol callee) {
    return consulted.computeIfAbsent(callee, linter::effectsOf);
  }

  RunSummary summaryOf(Statement.Run run) {
    RunSummary summary = summaries.get(run.passage());
    if (summary == null) {
      summary = linter.summaryOf(run.passage(), place);
      summaries.put(run.passage(), summary);
      consulted.putAll(summary.consulted());
    }
    return summary;
  }

  List<Statement> statementsOf(Statement.Run run) {
    return TreeWalk.children(run.passage().statement(place));
  }

  /** Gives the statements of a run. Until it is left, warnings are taken to be about those. */
  List<Statement> enter(Statement.Run run) {
    offset += run.offset();
    return statementsOf(run);
  }

  void leave(Statement.Run run) {
    offset -= run.offset();
  }

  /** A span in the run that a lint is in, as warnings have it. */
  Span placed(Span span) {
    return span.shifted(offset);
  }

  /** How the passage uses names. Its effects must have been asked for. */
  NameUsage usage() {
    NameUsage usage = new NameUsage();
    passage.ownReferences(place).forEach(usage::add);
    passage.runs().forEach(run -> usage.addMentions(summaryOf(run).usage()));
    usage.read().addAll(counters);
    usage.initialised().addAll(initialised);
    return usage;
  }

  Effects effectsOf(Statement part) {
    Effects effects = new Effects();
    collect(part, effects);
    return effects;
  }

  /** The effects of one round of a loop, without what runs before the first. */
  Effects ofLoop(Statement.Loop loop) {
    Effects round = effectsOfLoops.get(loop);
    if (round == null) {
      round = new Effects();
      collect(loop.body(), round);
      collect(loop.step(), round);
      collectCalls(loop.condition(), round);
      effectsOfLoops.put(loop, round);
    }
    return round;
  }

  private void collect(Statement statement, Effects outer) {
    if (statement instanceof Statement.Loop loop) {
      collect(loop.setup(), outer);
      if (loop.step() instanceof Statement.Assign step
          && step.operation() != null
          && step.target() instanceof Expression.Variable counter) {
        counters.add(counter.symbol());
      }
      outer.addInner(ofLoop(loop));
      outer.mayDecideOutcome |= alwaysRepeats(loop);
      return;
    }
    if (statement instanceof Statement.Run run) {
      RunSummary summary = summaryOf(run);
      outer.addInner(summary.effects());
      outer.mayBreak |= summary.effects().mayBreak;
      initialised.addAll(summary.usage().initialised());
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
    outer.mayDecideOutcome |= outer.mayEndProgram || outer.mayReturn;
    outer.prints |= statement instanceof Statement.Write;
    outer.jumps |= statement instanceof Statement.Jump;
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
      effects.mayDecideOutcome = true;
    } else {
      Effects callee = ofCallee(call.callee());
      effects.add(callee);
      effects.mayDecideOutcome |= callee.mayEndProgram || callee.mayNeverReturn;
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
    effects.mayDecideOutcome |= variable.kind() == Symbol.Kind.RESULT;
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
    if (statement instanceof Statement.Run run) {
      return summaryOf(run).canComplete();
    }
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
    warnings.add(problem.at(placed(span), arguments));
  }
}
