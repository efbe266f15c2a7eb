package pl0.lsp.features;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import pl0.compiler.names.Place;
import pl0.compiler.names.Symbol;
import pl0.compiler.syntax.Token;
import pl0.compiler.text.Span;

/** A declaration, with those inside it. Its span always holds its name. */
public record Outline(Symbol symbol, Span name, Span whole, List<Outline> children) {
  public static List<Outline> of(Place place) {
    List<Outline> entries = new ArrayList<>();
    for (Symbol symbol : place.routine().scope().symbols()) {
      if (!symbol.isCallable()) {
        entries.add(
            new Outline(
                symbol, place.declarationOf(symbol), place.declarationOf(symbol), List.of()));
      }
    }
    for (Place nested : place.children()) {
      Span name = nested.nameSpan();
      Span whole = new Span(Math.min(nested.span().start(), name.start()), nested.span().end());
      entries.add(new Outline(requireNonNull(nested.routine().symbol()), name, whole, of(nested)));
    }
    entries.sort(Comparator.comparingInt(entry -> entry.name.start()));
    return entries;
  }

  /** Visits each entry with the name of the one around it, which is empty at the top. */
  public static void forEach(
      List<Outline> entries, String container, BiConsumer<Outline, String> action) {
    for (Outline entry : entries) {
      action.accept(entry, container);
      forEach(entry.children, entry.symbol.name(), action);
    }
  }

  /** Whether the letters of a query occur in its name, in order. */
  public boolean matches(String query) {
    String key = Token.keyOf(symbol.name());
    int at = 0;
    for (int letter : Token.keyOf(query).codePoints().toArray()) {
      at = key.indexOf(letter, at) + 1;
      if (at == 0) {
        return false;
      }
    }
    return true;
  }
}
