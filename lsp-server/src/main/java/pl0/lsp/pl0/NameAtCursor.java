package pl0.lsp.pl0;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;
import pl0.compiler.Analysis;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Reference;
import pl0.compiler.names.Symbol;

/** The name that a cursor touches, with the routine in whose text it stands. */
public record NameAtCursor(LocatedRoutine place, Reference reference) {
  public static @Nullable NameAtCursor find(Analysis analysis, int offset) {
    LocatedRoutine place = analysis.main().innermostAt(offset);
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

  public LocatedRoutine owner() {
    return place.ownerOf(symbol());
  }

  /** All the places where it occurs, in the order of the text, the declaration included. */
  List<Reference> occurrences() {
    List<Reference> found = new ArrayList<>();
    // Inside the routine that declares it, no other symbol can be equal to it.
    owner().withAllInside().forEach(inner -> found.addAll(inner.occurrences()));
    found.removeIf(reference -> !reference.symbol().equals(symbol()));
    if (symbol().isParameter()) {
      found.addAll(ForwardParameters.announcing(symbol(), owner()));
    }
    found.sort(Comparator.comparingInt(reference -> reference.span().start()));
    return found;
  }
}
