package pl0.lsp.protocol;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;
import pl0.lsp.features.EditorFeatures;

/** The call hierarchy. */
final class CallResponses {
  private CallResponses() {}

  static @Nullable List<CallHierarchyItem> prepare(Document document, DocumentRequest request) {
    EditorFeatures.Declaration routine =
        document.features().routineAt(document.offset(request.position));
    return routine == null ? null : List.of(item(document, routine));
  }

  static List<Object> calls(Document document, DocumentRequest request, boolean incoming) {
    Span name = document.span(Session.required(request.item, "item").getSelectionRange());
    List<Object> all = new ArrayList<>();
    for (EditorFeatures.Calls calls : document.features().calls(name.start(), incoming)) {
      CallHierarchyItem other = item(document, calls.other());
      List<Range> sites = calls.sites().stream().map(document::range).toList();
      all.add(
          incoming
              ? new CallHierarchyIncomingCall(other, sites)
              : new CallHierarchyOutgoingCall(other, sites));
    }
    return all;
  }

  private static CallHierarchyItem item(Document document, EditorFeatures.Declaration routine) {
    return new CallHierarchyItem(
        routine.name(),
        SymbolKind.Function,
        document.uri(),
        document.range(routine.whole()),
        document.range(routine.nameSpan()));
  }
}
