package pl0.lsp.pl0;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl0.base.text.Span;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Reference;
import pl0.compiler.names.Symbol;
import pl0.lsp.features.EditorFeatures.Calls;
import pl0.lsp.features.EditorFeatures.Declaration;
import pl0.lsp.features.EditorFeatures.Kind;

/** Finds who calls a routine, and whom it calls. */
final class CallHierarchy {
  private CallHierarchy() {}

  /** The main program has no name, so the start of its statement stands for it. */
  static Declaration item(LocatedRoutine routine) {
    Span whole =
        routine.parent() != null ? routine.span() : routine.routine().body().statement().span();
    Span name = routine.parent() != null ? routine.nameSpan() : Span.at(whole.start());
    return new Declaration(routine.routine().name(), Kind.FUNCTION, "", name, whole, List.of());
  }

  static List<Calls> into(LocatedRoutine callee) {
    List<Calls> calls = new ArrayList<>();
    LocatedRoutine owner = callee.parent();
    if (owner != null) {
      owner.forEach(
          caller -> {
            List<Span> sites =
                callsIn(caller)
                    .filter(call -> call.symbol().equals(callee.routine().symbol()))
                    .map(Reference::span)
                    .toList();
            if (!sites.isEmpty()) {
              calls.add(new Calls(item(caller), sites));
            }
          });
    }
    return calls;
  }

  static List<Calls> outOf(LocatedRoutine caller) {
    Map<Symbol, List<Span>> sites =
        callsIn(caller)
            .collect(
                Collectors.groupingBy(
                    Reference::symbol,
                    LinkedHashMap::new,
                    Collectors.mapping(Reference::span, Collectors.toList())));
    return sites.entrySet().stream()
        .map(entry -> new Calls(item(caller.definitionOf(entry.getKey())), entry.getValue()))
        .toList();
  }

  private static Stream<Reference> callsIn(LocatedRoutine place) {
    return place.occurrences().stream()
        .filter(reference -> reference.access() == Reference.Access.CALL);
  }
}
