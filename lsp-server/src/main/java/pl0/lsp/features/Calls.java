package pl0.lsp.features;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.compiler.Analysis;
import pl0.compiler.names.Place;
import pl0.compiler.names.Reference;
import pl0.compiler.names.Symbol;
import pl0.compiler.text.Span;

/** The calls between one routine and another. */
public record Calls(Place other, List<Span> sites) {
  /** The routine that a cursor names, or else null. */
  public static @Nullable Place routineAt(Analysis analysis, int offset) {
    NameAtCursor name = NameAtCursor.find(analysis, offset);
    return name != null && name.symbol().isCallable()
        ? name.place().definitionOf(name.symbol())
        : null;
  }

  public static List<Calls> into(Place callee) {
    List<Calls> calls = new ArrayList<>();
    Place owner = callee.parent();
    if (owner != null) {
      owner.forEach(
          caller -> {
            List<Span> sites =
                callsIn(caller)
                    .filter(call -> call.symbol().equals(callee.routine().symbol()))
                    .map(Reference::span)
                    .toList();
            if (!sites.isEmpty()) {
              calls.add(new Calls(caller, sites));
            }
          });
    }
    return calls;
  }

  public static List<Calls> outOf(Place caller) {
    Map<Symbol, List<Span>> sites =
        callsIn(caller)
            .collect(
                Collectors.groupingBy(
                    Reference::symbol,
                    LinkedHashMap::new,
                    Collectors.mapping(Reference::span, Collectors.toList())));
    return sites.entrySet().stream()
        .map(entry -> new Calls(caller.definitionOf(entry.getKey()), entry.getValue()))
        .toList();
  }

  private static Stream<Reference> callsIn(Place place) {
    return place.occurrences().stream()
        .filter(reference -> reference.access() == Reference.Access.CALL);
  }
}
