package pl0.lsp.protocol;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;
import pl0.lsp.features.EditorFeatures;

/** The call hierarchy. */
final class CallResponses {
  private CallResponses() {}

  static @Nullable List<CallHierarchyItem> prepare(Document document, Position position) {
    EditorFeatures.Declaration routine = document.features().routineAt(document.offset(position));
    return routine == null ? null : List.of(item(document, routine));
  }

  static List<Object> calls(Document document, CallHierarchyItem routine, boolean incoming) {
    List<Object> all = new ArrayList<>();
    for (EditorFeatures.Calls calls :
        document.features().calls(document.span(routine.getSelectionRange()).start(), incoming)) {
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
