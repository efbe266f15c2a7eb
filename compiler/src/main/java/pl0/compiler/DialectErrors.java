package pl0.compiler;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.diagnostics.Fix;
import pl0.compiler.diagnostics.Messages;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.dialect.Feature;
import pl0.compiler.dialect.FeatureUse;
import pl0.compiler.names.Place;
import pl0.compiler.settings.Settings;

/**
 * Reports the constructs that the dialect in force lacks. This is the only pass that knows the
 * dialect.
 */
final class DialectErrors {
  private final Settings settings;
  private final Set<Feature> usedInFile;

  DialectErrors(Settings settings, Set<Feature> usedInFile) {
    this.settings = settings;
    this.usedInFile = usedInFile;
  }

  void report(Place place, List<Diagnostic> problems) {
    for (FeatureUse use : place.routine().findings().uses()) {
      if (!settings.features().contains(use.feature())) {
        problems.add(describe(use).shifted(place.offset()));
      }
    }
  }

  private Diagnostic describe(FeatureUse use) {
    Feature feature = use.feature();
    Dialect dialect = settings.dialect();
    if (dialect.features().contains(feature)) {
      return feature
          .problem()
          .saying(
              use.span(),
              Messages.get(
                  "dialect.switched-off", feature.description(), Messages.quote(feature.id())));
    }
    List<Dialect> accepting = Dialect.accepting(usedInFile);
    String names = accepting.stream().map(Dialect::id).collect(Collectors.joining(", "));
    boolean isSlip = feature.group() == Feature.Group.SLIP;
    String help = Messages.get(isSlip ? "dialect.slip" : "dialect.accepting", names);
    String message =
        isSlip
            ? Messages.get("slip." + feature.id())
            : Messages.get("dialect.lacks", feature.description(), dialect.id());
    Diagnostic error = feature.problem().saying(use.span(), message);
    if (use.rewrite() == null) {
      return error.withHelp(help);
    }
    Fix fix = use.rewrite().toFix();
    return error.withHelp(Messages.get("dialect.fix-or-switch", fix.title(), names)).withFix(fix);
  }
}
