package pl0.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Fix;
import pl0.base.diagnostics.Severity;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.text.Span;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.dialect.Feature;
import pl0.compiler.dialect.FeatureUse;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.settings.Settings;

/**
 * Reports the constructs that the dialect in force lacks. This is the only pass that knows the
 * dialect.
 */
final class DialectErrors {
  private final Analysis analysis;
  private final Settings settings;

  /** Fixes that switch to a dialect which accepts the file. Made at the first error. */
  private final List<Fix> switches = new ArrayList<>();

  private String fittingNames = "";

  DialectErrors(Analysis analysis) {
    this.analysis = analysis;
    this.settings = analysis.settings();
  }

  void report(LocatedRoutine place, List<Diagnostic> problems) {
    for (FeatureUse use : place.usesBeyond(settings.features())) {
      problems.add(describe(use));
    }
  }

  private Diagnostic describe(FeatureUse use) {
    Feature feature = use.feature();
    Span span = use.span();
    if (settings.dialect().features().contains(feature)) {
      String id = UserText.quote(feature.id());
      Message why = Message.of("pl0.dialect.switched-off", feature.description(), id);
      return feature.problem().saying(span, why);
    }
    if (switches.isEmpty()) {
      findFittingDialects();
    }
    boolean isSlip = feature.group() == Feature.Group.SLIP;
    Message message =
        isSlip
            ? Message.of("pl0.slip." + feature.id())
            : Message.of("pl0.dialect.lacks", feature.description(), settings.dialect().id());
    Message help = Message.of(isSlip ? "pl0.dialect.slip" : "pl0.dialect.accepting", fittingNames);
    List<Fix> fixes = switches;
    if (use.rewrite() != null) {
      Fix rewrite = use.rewrite().toFix();
      help = Message.of("pl0.dialect.fix-or-switch", rewrite.title(), fittingNames);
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
              Message.of("pl0.fix.switch-dialect", dialect.id()),
              analysis.directives().choosing(dialect, analysis.source())));
    }
  }
}
