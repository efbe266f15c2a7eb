package pl0.lsp.features;

import org.jspecify.annotations.Nullable;
import pl0.compiler.Analysis;
import pl0.compiler.names.Place;
import pl0.compiler.names.Reference;
import pl0.compiler.names.Symbol;
import pl0.compiler.text.Span;

/** The name that a cursor touches, with the routine in whose text it stands. */
public record NameAtCursor(Place place, Reference reference) {
  public static @Nullable NameAtCursor find(Analysis analysis, int offset) {
    Place place = analysis.main().innermostAt(offset);
    Reference reference = place.referenceAt(offset);
    return reference == null
        ? ForwardParameters.at(place, offset)
        : new NameAtCursor(place, reference);
  }

  public Symbol symbol() {
    return reference.symbol();
  }

  public Span declaration() {
    return place.declarationOf(symbol());
  }

  public Place owner() {
    return place.ownerOf(symbol());
  }
}
