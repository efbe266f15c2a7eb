package pl0.lsp.features;

import java.util.List;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.language.Snapshot;
import pl0.base.text.Span;

/** Chooses the diagnostics whose fixes an editor offers. */
public final class QuickFixes {
  private static final int MOST_DIAGNOSTICS = 20;

  private QuickFixes() {}

  /** Those that a range touches; for a bare cursor that touches none, those on its line. */
  public static List<Diagnostic> diagnosticsIn(Snapshot snapshot, Span range) {
    List<Diagnostic> touched = touching(snapshot, range);
    return touched.isEmpty() && range.length() == 0
        ? touching(snapshot, snapshot.source().line(snapshot.source().lineOf(range.start())))
        : touched;
  }

  private static List<Diagnostic> touching(Snapshot snapshot, Span range) {
    return snapshot.diagnostics().stream()
        .filter(
            diagnostic ->
                diagnostic.span().start() <= range.end()
                    && range.start() <= diagnostic.span().end())
        .limit(MOST_DIAGNOSTICS)
        .toList();
  }
}
