package pl0.lsp.features;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import pl0.compiler.names.Reference;

/** Finds all the places where one declared name occurs. */
public final class Occurrences {
  private Occurrences() {}

  /** In the order of the text, the declaration included. */
  public static List<Reference> of(NameAtCursor name) {
    List<Reference> found = new ArrayList<>();
    // Below its owner, an equal symbol can only be the same one.
    name.owner()
        .forEach(
            place ->
                place.occurrences().stream()
                    .filter(reference -> reference.symbol().equals(name.symbol()))
                    .forEach(found::add));
    if (name.symbol().isParameter()) {
      found.addAll(ForwardParameters.announcing(name.symbol(), name.owner()));
    }
    found.sort(Comparator.comparingInt(reference -> reference.span().start()));
    return found;
  }
}
