package pl0.lsp.protocol;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Fix;
import pl0.base.language.Snapshot;
import pl0.base.text.Span;

/** Offers the fixes of the diagnostics in a range. */
record CodeActions(ClientDeclaration client) {
  private static final int MOST_DIAGNOSTICS = 20;

  List<Object> offer(Document document, DocumentRequest request) {
    List<Object> actions = new ArrayList<>();
    Set<Fix> offered = new HashSet<>();
    for (var diagnostic : diagnosticsIn(document.snapshot(), document.span(request.range))) {
      List<Fix> fixes = document.snapshot().fixesOf(diagnostic);
      for (Fix fix : fixes) {
        if (!offered.add(fix)) {
          continue;
        }
        CodeAction action = new CodeAction(fix.title().capitalised());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(OpenDocuments.convert(document, diagnostic)));
        action.setIsPreferred(fix.equals(fixes.get(0)) && fix.trust() != Fix.Trust.DOUBTFUL);
        action.setEdit(document.workspaceEdit(fix.edits()));
        actions.add(
            client.takesEditsInCodeActions() ? action : Commands.applying(action, document));
      }
    }
    return actions;
  }

  /** Those that a range touches; for a bare cursor that touches none, those on its line. */
  private static List<Diagnostic> diagnosticsIn(Snapshot snapshot, Span range) {
    List<Diagnostic> touched = touching(snapshot, range);
    return touched.isEmpty() && range.length() == 0
        ? touching(snapshot, snapshot.source().line(snapshot.source().lineOf(range.start())))
        : touched;
  }

  private static List<Diagnostic> touching(Snapshot snapshot, Span range) {
    return snapshot.diagnostics().stream()
        .filter(it -> it.span().touches(range))
        .limit(MOST_DIAGNOSTICS)
        .toList();
  }
}
