package pl0.lsp.protocol;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.WorkspaceEdit;
import pl0.base.messages.UserError;
import pl0.lsp.features.EditorFeatures;

/** Where a name is declared and used, and renaming it. */
final class NameResponses {
  private NameResponses() {}

  static List<Location> definition(Document document, DocumentRequest request) {
    return document.features().definitions(document.offset(request.position)).stream()
        .map(document::location)
        .toList();
  }

  static List<Location> references(Document document, DocumentRequest request) {
    boolean withDeclaration = request.context == null || request.context.includeDeclaration;
    return document.features().occurrences(document.offset(request.position)).stream()
        .filter(use -> withDeclaration || !use.isDeclaration())
        .map(use -> document.location(use.span()))
        .toList();
  }

  static List<DocumentHighlight> highlights(Document document, DocumentRequest request) {
    List<DocumentHighlight> highlights = new ArrayList<>();
    for (EditorFeatures.Occurrence use :
        document.features().occurrences(document.offset(request.position))) {
      DocumentHighlightKind kind =
          use.isWrite() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read;
      highlights.add(
          new DocumentHighlight(
              document.range(use.span()), use.isDeclaration() ? DocumentHighlightKind.Text : kind));
    }
    return highlights;
  }

  static PrepareRenameResult prepareRename(Document document, DocumentRequest request) {
    int offset = document.offset(request.position);
    for (EditorFeatures.Occurrence use : document.features().occurrences(offset)) {
      // The cursor may stand before a sign that marks the name.
      if (use.span().touches(offset) || use.span().start() == offset + 1) {
        return new PrepareRenameResult(
            document.range(use.span()), document.text().slice(use.span()));
      }
    }
    throw new UserError("lsp.rename.no-name");
  }

  static WorkspaceEdit rename(Document document, DocumentRequest request) {
    String newName = Session.required(request.newName, "newName");
    return document.workspaceEdit(
        document.features().rename(document.offset(request.position), newName));
  }
}
