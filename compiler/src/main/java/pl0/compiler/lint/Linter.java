package pl0.compiler.lint;

import pl0.compiler.names.Passage;
import pl0.compiler.diagnostics.Problem;
import pl0.base.text.Span;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.compiler.names.BindingResults;
import pl0.compiler.names.Environment;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Reference;
import pl0.compiler.names.Routine;
import pl0.compiler.names.Statement;
import pl0.compiler.names.Symbol;
import pl0.compiler.names.TreeWalk;

/**
 * Lints routine by routine, each after those that it can call. A routine's previous result is kept
 * if the routine is the same and its callees' effects are.
 */
final class Linter {
  /** For each open scope: the effects of its procedures so far, by their index in it. */
  private final List<@Nullable Effects[]> known = new ArrayList<>();

  /** While this is false, every procedure so far has the effects that it had before. */
  private boolean effectsMayDiffer;

  private final Map<Passage, RunSummary> summaries;

  private Linter(Map<Passage, RunSummary> summaries) {
    this.summaries = summaries;
  }

  /** It uses and adds to {@code summaries}. */
  static RoutineLints lint(LocatedRoutine main, @Nullable RoutineLints previous, Map<Passage, RunSummary> summaries) {
    return new Linter(summaries).lintAnew(main, previous);
  }

  /** Like a routine's result, a run's is kept while its callees' effects stay the same. */
  RunSummary summaryOf(Passage run, LocatedRoutine place) {
    RunSummary summary = summaries.get(run);
    if (summary == null || !stillHold(summary.consulted(), place.environment())) {
      summary = RunSummary.of(new LintContext(place, run, this));
      summaries.put(run, summary);
    }
    return summary;
  }

  private RoutineLints lintAnew(LocatedRoutine place, @Nullable RoutineLints previous) {
    Routine routine = place.routine();
    known.add(new Effects[routine.scope().size()]);
    List<RoutineLints> children = lintChildren(place, previous);
    LintContext facts = new LintContext(place, routine.body(), this);
    Map<Symbol, Effects> consulted = facts.consulted;
    Effects effects = facts.effectsOf(facts.statement);
    NameUsage usage = usageIn(facts);
    Map<Symbol, Diagnostic> earlyReads =
        routine.hasOwnErrors() ? Map.of() : checkBody(facts, place, effects);
    NestedUsage nestedUsage =
        previous != null
            ? previous.nestedUsage().updated(previous.children(), children)
            : NestedUsage.NONE.updated(List.of(), children);
    new UsageLints(place, usage, nestedUsage.total(), children).check(earlyReads, facts.warnings);
    findShadowing(place, facts.warnings);
    known.remove(known.size() - 1);

    boolean hasWarnings = !facts.warnings.isEmpty();
    boolean prints = effects.prints;
    for (RoutineLints child : children) {
      hasWarnings |= child.hasWarnings();
      prints |= child.prints();
    }
    Symbol own = routine.symbol();
    if (own != null) {
      if (routine.hasOwnErrors()) {
        effects.add(Effects.unknown(own));
        effects.mayNeverReturn = true;
      }
      effects.hideLocalsOf(own);
      usage.add(nestedUsage.total());
      usage.hideLocalsOf(own);
      children.forEach(child -> consulted.putAll(child.consulted()));
      consulted.keySet().removeIf(callee -> callee.level() > own.level());
    }
    return new RoutineLints(
        routine, effects, own != null ? usage.compact() : usage, nestedUsage, own != null ? Map.copyOf(consulted) : Map.of(), children, List.copyOf(facts.warnings),
        hasWarnings,
        prints);
  }

  private List<RoutineLints> lintChildren(LocatedRoutine place, @Nullable RoutineLints previous) {
    Routine routine = place.routine();
    List<RoutineLints> before = previous != null ? previous.children() : List.of();
    List<RoutineLints> children = new ArrayList<>(routine.childCount());
    effectsMayDiffer |= before.size() != routine.childCount();
    for (int i = 0; i < routine.childCount(); i++) {
      int fromBack = i + before.size() - routine.childCount();
      RoutineLints old =
          fromBack >= 0 && before.get(fromBack).routine() == routine.child(i)
              ? before.get(fromBack)
              : i < before.size() ? before.get(i) : null;
      boolean isKept =
          old != null
              && old.routine() == routine.child(i)
              && (!effectsMayDiffer || stillHold(old.consulted(), place.environment()));
      RoutineLints child = isKept ? requireNonNull(old) : lintAnew(place.child(i), old);
      effectsMayDiffer |=
          !isKept
              && (old == null
                  || !old.effects().isLike(child.effects())
                  || !Objects.equals(old.routine().symbol(), child.routine().symbol()));
      int index = routine.scopeIndexOfChild(i);
      if (index >= 0) {
        known.get(place.level())[index] = child.effects();
      }
      children.add(child);
    }
    return children;
  }

  private boolean stillHold(Map<Symbol, Effects> consulted, Environment environment) {
    for (Map.Entry<Symbol, Effects> entry : consulted.entrySet()) {
      if (!effectsOf(entry.getKey(), environment).isLike(entry.getValue())) {
        return false;
      }
    }
    return true;
  }

  Effects effectsOf(Symbol callee, Environment environment) {
    Effects effects =
        known.get(callee.level())[environment.scopeAt(callee.level()).indexOf(callee)];
    return effects != null ? effects : Effects.unknown(callee);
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
