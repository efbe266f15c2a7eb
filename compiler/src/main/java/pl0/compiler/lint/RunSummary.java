package pl0.compiler.lint;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.compiler.names.Symbol;

/**
 * What a run of statements means to the lints of the code around it. With this they can step over
 * the run, and need to look inside only if it may hold something to warn about.
 *
 * @param reads what it reads, and what its callees read first
 * @param consulted the effects of callees that all this rests on
 * @param zeros what it does to the known zeros; null if {@link StatementLints} must look inside
 * @param layoutWarnings these depend on nothing outside it
 */
record RunSummary(
    Effects effects,
    NameUsage usage,
    Set<Symbol> reads,
    Map<Symbol, Effects> consulted,
    boolean canComplete,
    @Nullable Zeros zeros,
    List<Diagnostic> layoutWarnings) {

  /** Lints a run on its own, in a fresh context. */
  static RunSummary of(LintContext facts) {
    Effects effects = facts.effectsOf(facts.statement);
    NameUsage usage = facts.usage();
    Set<Symbol> reads = new HashSet<>(usage.read());
    facts.consulted.values().forEach(callee -> reads.addAll(callee.readsFirst));
    Zeros zeros = mayBeQuiet(facts) ? StatementLints.check(facts) : null;
    return new RunSummary(
        effects.compacted(),
        usage.compact(),
        Set.copyOf(reads),
        Map.copyOf(facts.consulted),
        facts.canComplete(facts.statement),
        facts.warnings.isEmpty() ? zeros : null,
        List.copyOf(LayoutLints.check(facts.passage.syntax(), facts)));
  }

  private static boolean mayBeQuiet(LintContext facts) {
    return !facts.passage.hasErrors()
        && facts.passage.runs().stream().allMatch(run -> facts.summaryOf(run).zeros != null);
  }
}
