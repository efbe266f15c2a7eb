package pl0.lsp.protocol;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;
import pl0.compiler.names.Place;
import pl0.compiler.names.Symbol;
import pl0.compiler.text.Span;
import pl0.lsp.features.Calls;
import pl0.lsp.features.Outline;

/** The protocol's shapes for outlines and the call hierarchy. */
@SuppressWarnings("deprecation") // SymbolInformation is what older clients understand.
final class SymbolResponses {
  private SymbolResponses() {}

  static List<?> outline(Document document, boolean isNested) {
    return isNested
        ? Outline.of(document.analysis().main()).stream()
            .map(entry -> nested(document, entry))
            .toList()
        : matching(document, "");
  }

  private static DocumentSymbol nested(Document document, Outline entry) {
    Symbol symbol = entry.symbol();
    String detail =
        symbol.kind() == Symbol.Kind.CONSTANT
            ? "= " + symbol.value()
            : symbol.signature().substring(symbol.name().length());
    return new DocumentSymbol(
        symbol.name(),
        kindOf(symbol),
        document.range(entry.whole()),
        document.range(entry.name()),
        detail,
        entry.children().stream().map(child -> nested(document, child)).toList());
  }

  static List<SymbolInformation> matching(Document document, String query) {
    List<SymbolInformation> found = new ArrayList<>();
    Outline.forEach(
        Outline.of(document.analysis().main()),
        "",
        (entry, container) -> {
          if (entry.matches(query)) {
            found.add(
                new SymbolInformation(
                    entry.symbol().name(),
                    kindOf(entry.symbol()),
                    document.location(entry.name()),
                    container));
          }
        });
    return found;
  }

  private static SymbolKind kindOf(Symbol symbol) {
    return symbol.isCallable()
        ? SymbolKind.Function
        : symbol.isArray()
            ? SymbolKind.Array
            : symbol.isVariable() ? SymbolKind.Variable : SymbolKind.Constant;
  }

  static @Nullable List<CallHierarchyItem> prepareCalls(Document document, Position position) {
    Place routine = Calls.routineAt(document.analysis(), document.offset(position));
    return routine == null ? null : List.of(item(document, routine));
  }

  static List<CallHierarchyIncomingCall> incoming(Document document, CallHierarchyItem item) {
    return Calls.into(routineOf(document, item)).stream()
        .map(
            calls ->
                new CallHierarchyIncomingCall(
                    item(document, calls.other()), ranges(document, calls)))
        .toList();
  }

  static List<CallHierarchyOutgoingCall> outgoing(Document document, CallHierarchyItem item) {
    return Calls.outOf(routineOf(document, item)).stream()
        .map(
            calls ->
                new CallHierarchyOutgoingCall(
                    item(document, calls.other()), ranges(document, calls)))
        .toList();
  }

  private static List<Range> ranges(Document document, Calls calls) {
    return calls.sites().stream().map(document::range).toList();
  }

  private static Place routineOf(Document document, CallHierarchyItem item) {
    return document.analysis().main().innermostAt(document.span(item.getSelectionRange()).start());
  }

  /** The main program has no name, so the start of its statement stands for it. */
  private static CallHierarchyItem item(Document document, Place routine) {
    Span whole =
        routine.parent() != null ? routine.span() : routine.routine().body().statement().span();
    Span name = routine.parent() != null ? routine.nameSpan() : Span.at(whole.start());
    return new CallHierarchyItem(
        routine.routine().name(),
        SymbolKind.Function,
        document.uri(),
        document.range(whole),
        document.range(name));
  }
}
