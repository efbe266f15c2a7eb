package pl0.compiler.settings;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.diagnostics.Severity;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.dialect.Feature;

/**
 * The settings in force for one file.
 *
 * @param dialectSource where the dialect was chosen, in words for the user
 * @param features the dialect's, with the project's changes
 */
public record Settings(
    Dialect dialect,
    String dialectSource,
    Set<Feature> features,
    boolean wirthLimits,
    Map<String, Optional<Severity>> lints,
    Style style) {
  /** Null for a lint that is off. */
  public @Nullable Severity severityOf(Problem problem) {
    Optional<Severity> chosen = lints.get(problem.code());
    return chosen != null
        ? chosen.orElse(null)
        : problem.isOnByDefault() ? problem.severity() : null;
  }

  /** With no output statement to use, a run prints every stored value, as Wirth's machine does. */
  public boolean tracesStores() {
    return Collections.disjoint(
        features,
        EnumSet.of(
            Feature.SYMBOL_IO,
            Feature.READ_WRITE,
            Feature.IN_OUT,
            Feature.LINE_IO,
            Feature.TYPED_IO));
  }
}
