package pl0.lsp.protocol;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Fix;
import pl0.lsp.features.QuickFixes;

/** Offers the fixes of the diagnostics in a range. */
final class CodeActions {
  private CodeActions() {}

  static List<CodeAction> in(Document document, @Nullable Range range) {
    List<CodeAction> actions = new ArrayList<>();
    Set<Fix> offered = new HashSet<>();
    for (var diagnostic : QuickFixes.diagnosticsIn(document.snapshot(), document.span(range))) {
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
        actions.add(action);
      }
    }
    return actions;
  }
}
