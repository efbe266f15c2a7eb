package pl0.lsp.pl0;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import pl0.base.text.Span;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Symbol;
import pl0.lsp.features.EditorFeatures.Declaration;
import pl0.lsp.features.EditorFeatures.Kind;

/** Lists the declarations of a routine, and of the routines inside it. */
final class Outline {
  private Outline() {}

  static List<Declaration> of(LocatedRoutine place) {
    List<Declaration> entries = new ArrayList<>();
    for (Symbol symbol : place.symbols()) {
      if (!symbol.isCallable()) {
        entries.add(
            entry(symbol, place.declarationOf(symbol), place.declarationOf(symbol), List.of()));
      }
    }
    for (LocatedRoutine nested : place.children()) {
      Span name = nested.nameSpan();
      Span whole = new Span(Math.min(nested.span().start(), name.start()), nested.span().end());
      entries.add(entry(requireNonNull(nested.routine().symbol()), name, whole, of(nested)));
    }
    entries.sort(Comparator.comparingInt(entry -> entry.nameSpan().start()));
    return entries;
  }

  private static Declaration entry(
      Symbol symbol, Span name, Span whole, List<Declaration> children) {
    String detail =
        symbol.kind() == Symbol.Kind.CONSTANT
            ? "= " + symbol.value()
            : symbol.signature().substring(symbol.name().length());
    return new Declaration(symbol.name(), kindOf(symbol), detail, name, whole, children);
  }

  static Kind kindOf(Symbol symbol) {
    return symbol.isCallable()
        ? Kind.FUNCTION
        : symbol.isArray() ? Kind.ARRAY : symbol.isVariable() ? Kind.VARIABLE : Kind.CONSTANT;
  }
}
