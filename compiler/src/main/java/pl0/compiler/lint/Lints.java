package pl0.compiler.lint;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.settings.Configuration;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.names.Environment;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Symbol;

/** The warnings of one version of a program. */
public final class Lints {
  private final LocatedRoutine main;
  private final RoutineLints result;

  /** Reuses what it can of the lints of an earlier version. */
  public Lints(LocatedRoutine main, @Nullable Lints previous) {
    this.main = main;
    result = Linter.lint(main, previous != null ? previous.result : null);
  }

  /** At their default severities, in no order. */
  public List<Diagnostic> warnings(Configuration settings) {
    List<Diagnostic> warnings = new ArrayList<>();
    collect(main, result, warnings);
    if (settings.severityOf(Problem.SHADOWED_NAME) != null) {
      main.withAllInside().forEach(place -> findShadowing(place, warnings));
    }
    return warnings;
  }

  private void collect(LocatedRoutine place, RoutineLints lints, List<Diagnostic> warnings) {
    for (Diagnostic warning : lints.warnings()) {
      // A program that prints nothing leaves its results in variables.
      if (warning.problem() != Problem.NEVER_READ || result.prints()) {
        warnings.add(warning.shifted(place.offset()));
      }
    }
    for (int i = 0; i < lints.children().size(); i++) {
      if (lints.children().get(i).hasWarnings()) {
        collect(place.child(i), lints.children().get(i), warnings);
      }
    }
  }

  private static void findShadowing(LocatedRoutine place, List<Diagnostic> warnings) {
    Environment outer = place.environment().outer();
    if (outer == null) {
      return;
    }
    for (Symbol symbol : place.symbols()) {
      Environment.Resolution hidden = outer.resolve(symbol.name());
      if (hidden != null && !hidden.isEarly()) {
        warnings.add(
            Problem.SHADOWED_NAME.at(
                place.declarationOf(symbol), symbol.quoted(), hidden.symbol().noun()));
      }
    }
  }
}
