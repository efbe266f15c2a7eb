package pl0.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.diagnostics.Fix;
import pl0.compiler.diagnostics.Messages;
import pl0.compiler.diagnostics.Severity;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.dialect.Feature;
import pl0.compiler.dialect.FeatureUse;
import pl0.compiler.names.Place;
import pl0.compiler.settings.Settings;
import pl0.compiler.text.Span;

/**
 * Reports the constructs that the dialect in force lacks. This is the only pass that knows the
 * dialect.
 */
final class DialectErrors {
  private final Analysis analysis;
  private final Settings settings;

  /** One for each dialect that fits the file; made at the first error. */
  private final List<Fix> switches = new ArrayList<>();

  private String fittingNames = "";

  DialectErrors(Analysis analysis) {
    this.analysis = analysis;
    this.settings = analysis.settings();
  }

  void report(Place place, List<Diagnostic> problems) {
    for (FeatureUse use : place.routine().findings().uses()) {
      if (!settings.features().contains(use.feature())) {
        problems.add(describe(use, place.offset()));
      }
    }
  }

  private Diagnostic describe(FeatureUse use, int offset) {
    Feature feature = use.feature();
    Span span = use.span().shifted(offset);
    if (settings.dialect().features().contains(feature)) {
      return feature
          .problem()
          .saying(
              span,
              Messages.get(
                  "dialect.switched-off", feature.description(), Messages.quote(feature.id())));
    }
    if (switches.isEmpty()) {
      findFittingDialects();
    }
    boolean isSlip = feature.group() == Feature.Group.SLIP;
    String message =
        isSlip
            ? Messages.get("slip." + feature.id())
            : Messages.get("dialect.lacks", feature.description(), settings.dialect().id());
    String help = Messages.get(isSlip ? "dialect.slip" : "dialect.accepting", fittingNames);
    List<Fix> fixes = switches;
    if (use.rewrite() != null) {
      Fix rewrite = use.rewrite().toFix(offset);
      help = Messages.get("dialect.fix-or-switch", rewrite.title(), fittingNames);
      fixes = Stream.concat(Stream.of(rewrite), switches.stream()).toList();
    }
    return new Diagnostic(feature.problem(), Severity.ERROR, span, message, help, fixes);
  }

  private void findFittingDialects() {
    List<Dialect> fitting = analysis.fittingDialects();
    fittingNames = fitting.stream().map(Dialect::id).collect(Collectors.joining(", "));
    for (Dialect dialect : fitting) {
      switches.add(
          Fix.guess(
              Messages.get("fix.switch-dialect", dialect.id()),
              analysis.directives().choosing(dialect, analysis.source())));
    }
  }
}
