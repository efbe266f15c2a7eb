package pl0.lsp.pl0;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    Span whole = routine.parent() != null ? routine.span() : routine.routine().body().span();
    Span name = routine.parent() != null ? routine.nameSpan() : Span.at(whole.start());
    return new Declaration(routine.routine().name(), Kind.FUNCTION, "", name, whole, List.of());
  }

  static List<Calls> into(LocatedRoutine callee) {
    List<Calls> calls = new ArrayList<>();
    LocatedRoutine owner = callee.parent();
    for (LocatedRoutine caller :
        owner == null ? List.<LocatedRoutine>of() : owner.withAllInside()) {
      List<Span> sites = sitesIn(caller).get(callee.routine().symbol());
      if (sites != null) {
        calls.add(new Calls(item(caller), sites));
      }
    }
    return calls;
  }

  static List<Calls> outOf(LocatedRoutine caller) {
    return sitesIn(caller).entrySet().stream()
        .map(entry -> new Calls(item(caller.definitionOf(entry.getKey())), entry.getValue()))
        .toList();
  }

  private static Map<Symbol, List<Span>> sitesIn(LocatedRoutine caller) {
    Map<Symbol, List<Span>> sites = new LinkedHashMap<>();
    for (Reference use : caller.occurrences()) {
      if (use.access() == Reference.Access.CALL) {
        sites.computeIfAbsent(use.symbol(), callee -> new ArrayList<>()).add(use.span());
      }
    }
    return sites;
  }
}
