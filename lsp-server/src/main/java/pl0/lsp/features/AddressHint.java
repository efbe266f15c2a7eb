package pl0.lsp.features;

import java.util.ArrayList;
import java.util.List;
import pl0.compiler.Analysis;
import pl0.compiler.names.Symbol;
import pl0.compiler.text.Span;

/** A variable's (level, offset), to be shown after its declaration. */
public record AddressHint(int offset, String label) {
  public static List<AddressHint> in(Analysis analysis, Span range) {
    List<AddressHint> hints = new ArrayList<>();
    analysis
        .main()
        .forEach(
            place -> {
              for (Symbol symbol : place.routine().scope().symbols()) {
                if (symbol.isVariable() && range.touches(place.declarationOf(symbol).end())) {
                  hints.add(
                      new AddressHint(
                          place.declarationOf(symbol).end(),
                          "("
                              + symbol.level()
                              + ", "
                              + place.environment().addressOf(symbol)
                              + ")"));
                }
              }
            });
    return hints;
  }
}
