package pl0.lsp.features;

import java.util.List;
import pl0.compiler.Analysis;
import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.text.Span;

/** Chooses the diagnostics whose fixes an editor offers. */
public final class QuickFixes {
  private static final int MOST_DIAGNOSTICS = 20;

  private QuickFixes() {}

  /** Those that a range touches; for a bare cursor that touches none, those on its line. */
  public static List<Diagnostic> diagnosticsIn(Analysis analysis, Span range) {
    List<Diagnostic> touched = touching(analysis, range);
    return touched.isEmpty() && range.length() == 0
        ? touching(analysis, analysis.source().line(analysis.source().lineOf(range.start())))
        : touched;
  }

  private static List<Diagnostic> touching(Analysis analysis, Span range) {
    return analysis.diagnostics().stream()
        .filter(
            diagnostic ->
                diagnostic.span().start() <= range.end()
                    && range.start() <= diagnostic.span().end())
        .limit(MOST_DIAGNOSTICS)
        .toList();
  }
}
