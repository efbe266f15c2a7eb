package pl0.compiler.lint;

import java.util.List;
import java.util.Map;
import pl0.base.diagnostics.Diagnostic;
import pl0.compiler.names.Routine;
import pl0.compiler.names.Symbol;

/**
 * The warnings of one routine, and what its callers' lints need to know of it.
 *
 * @param usage of the names declared outside it, by it and the routines inside it
 * @param consulted the effects of outside callees that all this rests on
 * @param suspects the names that {@link UsageLints} had to look at
 * @param warnings its own, relative to its start
 * @param hasWarnings whether it or a routine inside it has any
 * @param prints whether it or a routine inside it has an output statement
 */
record RoutineLints(
    Routine routine,
    Effects effects,
    NameUsage usage,
    Map<Symbol, Effects> consulted,
    Siblings children,
    UsageLints.Suspects suspects,
    List<Diagnostic> warnings,
    boolean hasWarnings,
    boolean prints) {}
