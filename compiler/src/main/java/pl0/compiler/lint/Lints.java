package pl0.compiler.lint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.ProblemKind;
import pl0.base.settings.Configuration;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Passage;

/** The warnings of one version of a program. */
public final class Lints {
  private final LocatedRoutine main;
  private final RoutineLints result;

  /** All versions share these. A summary goes when no version has its run any more. */
  private final Map<Passage, RunSummary> summaries;

  /** Reuses what it can of the lints of an earlier version. */
  public Lints(LocatedRoutine main, @Nullable Lints previous) {
    this.main = main;
    summaries =
        previous != null ? previous.summaries : Collections.synchronizedMap(new WeakHashMap<>());
    result = Linter.lint(main, previous != null ? previous.result : null, summaries);
  }

  /** At their default severities, in no order. */
  public List<Diagnostic> warnings(Configuration settings) {
    Set<ProblemKind> unwanted = new HashSet<>();
    // A program that prints nothing leaves its results in variables.
    if (!result.prints()) {
      unwanted.add(Problem.NEVER_READ);
    }
    if (settings.severityOf(Problem.SHADOWED_NAME) == null) {
      unwanted.add(Problem.SHADOWED_NAME);
    }
    List<Diagnostic> warnings = new ArrayList<>();
    collect(main, result, unwanted, warnings);
    return warnings;
  }

  private static void collect(
      LocatedRoutine place,
      RoutineLints lints,
      Set<ProblemKind> unwanted,
      List<Diagnostic> warnings) {
    for (Diagnostic warning : lints.warnings()) {
      if (!unwanted.contains(warning.problem())) {
        warnings.add(warning.shifted(place.offset()));
      }
    }
    Siblings children = lints.children();
    children
        .withWarnings()
        .forEach(i -> collect(place.child(i), children.get(i), unwanted, warnings));
  }
}
