package pl0.compiler.lint;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.text.Span;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.names.BindingResults;
import pl0.compiler.names.Environment;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Passage;
import pl0.compiler.names.Routine;
import pl0.compiler.names.Symbol;

/**
 * Lints routine by routine, each after those that it can call. A routine's previous result is kept
 * if the routine is the same and its callees' effects are.
 */
final class Linter {
  /** A routine, with the results of its procedures. */
  private static final class OpenBlock {
    final Routine routine;
    final Siblings children;

    /** Those before this index are up to date. */
    int done;

    OpenBlock(Routine routine, Siblings children) {
      this.routine = routine;
      this.children = children;
    }
  }

  /** By level. */
  private final List<OpenBlock> open = new ArrayList<>();

  /** While this is false, every procedure so far has the effects that it had before. */
  private boolean effectsMayDiffer;

  private final Map<Passage, RunSummary> summaries;

  private Linter(Map<Passage, RunSummary> summaries) {
    this.summaries = summaries;
  }

  /** It uses and adds to {@code summaries}. */
  static RoutineLints lint(
      LocatedRoutine main, @Nullable RoutineLints previous, Map<Passage, RunSummary> summaries) {
    return new Linter(summaries).lintAnew(main, previous);
  }

  /** Like a routine's result, a run's is kept while its callees' effects stay the same. */
  RunSummary summaryOf(Passage run, LocatedRoutine place) {
    RunSummary summary = summaries.get(run);
    if (summary == null || !stillHold(summary.consulted())) {
      summary = RunSummary.of(new LintContext(place, run, this));
      summaries.put(run, summary);
    }
    return summary;
  }

  private RoutineLints lintAnew(LocatedRoutine place, @Nullable RoutineLints previous) {
    Routine routine = place.routine();
    Siblings children = lintChildren(place, previous);
    LintContext facts = new LintContext(place, routine.body(), this);
    Map<Symbol, Effects> consulted = facts.consulted;
    Effects effects = facts.effectsOf(facts.statement);
    NameUsage usage = usageIn(facts);
    Map<Symbol, Diagnostic> earlyReads =
        routine.hasOwnErrors() ? Map.of() : checkBody(facts, place, effects);
    UsageLints names = new UsageLints(place, usage, children.usage(), children);
    UsageLints.Suspects suspects = names.suspects(previous);
    names.check(suspects, earlyReads, facts.warnings);
    findShadowing(place, facts.warnings);
    open.remove(open.size() - 1);

    Symbol own = routine.symbol();
    if (own != null) {
      if (routine.hasOwnErrors()) {
        effects.add(Effects.unknown(own));
        effects.mayNeverReturn = true;
      }
      effects.hideLocalsOf(own);
      usage.add(children.usage());
      usage.hideLocalsOf(own);
      for (int i = 0; i < children.count(); i++) {
        consulted.putAll(children.get(i).consulted());
      }
      consulted.keySet().removeIf(callee -> callee.level() > own.level());
    }
    return new RoutineLints(
        routine,
        effects.compacted(),
        own != null ? usage.compact() : NameUsage.NONE,
        own != null ? Map.copyOf(consulted) : Map.of(),
        children,
        suspects,
        List.copyOf(facts.warnings),
        !facts.warnings.isEmpty() || children.haveWarnings(),
        effects.prints || children.print());
  }

  /** Opens the routine's block, and leaves it open. */
  private Siblings lintChildren(LocatedRoutine place, @Nullable RoutineLints previous) {
    Routine routine = place.routine();
    int count = routine.childCount();
    Siblings before = previous != null ? previous.children() : Siblings.NONE;
    effectsMayDiffer |= before.count() != count;
    OpenBlock block =
        new OpenBlock(
            routine,
            count == 0
                ? Siblings.NONE
                : before.count() == count ? new Siblings(before) : new Siblings(count));
    open.add(block);

    BitSet due = new BitSet(count);
    boolean isSameScope = previous != null && previous.routine().scope() == routine.scope();
    for (int i = 0; i < count; i++) {
      if (!isSameScope
          || effectsMayDiffer
          || requireNonNull(previous).routine().child(i) != routine.child(i)) {
        due.set(i);
      }
    }
    for (int i = due.nextSetBit(0); i >= 0; i = due.nextSetBit(i + 1)) {
      block.done = i;
      RoutineLints old = counterpart(routine, i, before);
      boolean isKept =
          old != null
              && old.routine() == routine.child(i)
              && (!effectsMayDiffer || stillHold(old.consulted()));
      RoutineLints child = isKept ? requireNonNull(old) : lintAnew(place.child(i), old);
      if (!isKept && (old == null || !isAlikeToCallers(old, child))) {
        effectsMayDiffer = true;
        block.children.callersOf(requireNonNull(child.routine().symbol())).forEach(due::set);
      }
      block.children.set(i, child);
    }
    block.done = count;
    return block.children;
  }

  /** A procedure's previous result: at the same index from the back, or else from the front. */
  private static @Nullable RoutineLints counterpart(Routine outer, int index, Siblings before) {
    int fromBack = index + before.count() - outer.childCount();
    if (fromBack >= 0 && before.get(fromBack).routine() == outer.child(index)) {
      return before.get(fromBack);
    }
    return index < before.count() ? before.get(index) : null;
  }

  private static boolean isAlikeToCallers(RoutineLints old, RoutineLints now) {
    return old.effects().isLike(now.effects())
        && Objects.equals(old.routine().symbol(), now.routine().symbol());
  }

  private boolean stillHold(Map<Symbol, Effects> consulted) {
    for (Map.Entry<Symbol, Effects> entry : consulted.entrySet()) {
      if (!effectsOf(entry.getKey()).isLike(entry.getValue())) {
        return false;
      }
    }
    return true;
  }

  Effects effectsOf(Symbol callee) {
    OpenBlock owner = open.get(callee.level());
    int index = owner.routine.childIndexOf(callee);
    return index < owner.done ? owner.children.get(index).effects() : Effects.unknown(callee);
  }

  private static Map<Symbol, Diagnostic> checkBody(
      LintContext facts, LocatedRoutine place, Effects effects) {
    Symbol own = facts.routine.symbol();
    StatementLints.check(facts);
    facts.warnings.addAll(LayoutLints.check(place.syntax().block().last(), facts));
    if (own != null) {
      PathLints.check(facts, own, place.nameSpan().shifted(-place.offset()), effects);
    }
    return AssignmentFlow.check(facts, effects);
  }

  /** In a routine with errors, any mention of a name may be any kind of use. */
  private static NameUsage usageIn(LintContext facts) {
    NameUsage usage = facts.usage();
    BindingResults findings = facts.routine.findings();
    findings.references().forEach(usage::add);
    if (facts.routine.hasOwnErrors()) {
      usage.read().addAll(usage.mentioned());
      usage.initialised().clear();
      usage.initialised().addAll(usage.mentioned());
    }
    usage.doubtfulWords().addAll(findings.skippedWords());
    for (BindingResults.Undeclared name : findings.undeclared()) {
      usage.doubtfulWords().add(name.name());
    }
    return usage;
  }

  private static void findShadowing(LocatedRoutine place, List<Diagnostic> warnings) {
    Environment outer = place.environment().outer();
    if (outer == null) {
      return;
    }
    for (Symbol symbol : place.symbols()) {
      Environment.Resolution hidden = outer.resolve(symbol.name());
      if (hidden != null && !hidden.isEarly()) {
        Span name = place.declarationOf(symbol).shifted(-place.offset());
        warnings.add(Problem.SHADOWED_NAME.at(name, symbol.quoted(), hidden.symbol().noun()));
      }
    }
  }
}
