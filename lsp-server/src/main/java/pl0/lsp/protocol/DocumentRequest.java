package pl0.lsp.protocol;

import java.util.List;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.jspecify.annotations.Nullable;

/** The parameters of a request about a document. Each method sends only some of them. */
final class DocumentRequest {
  @Nullable TextDocumentIdentifier textDocument;
  @Nullable Position position;
  @Nullable List<Position> positions;
  @Nullable Range range;
  @Nullable FormattingOptions options;
  @Nullable String newName;
  @Nullable CallHierarchyItem item;
  @Nullable Context context;

  static final class Context {
    boolean includeDeclaration;
    @Nullable String triggerCharacter;
    boolean isRetrigger;
    @Nullable Range stoppedLocation;
  }

  /** A request about calls names its document only in its item. */
  String uri() {
    return Session.required(
        item != null ? item.getUri() : Session.required(textDocument, "textDocument").getUri(),
        "uri");
  }
}
