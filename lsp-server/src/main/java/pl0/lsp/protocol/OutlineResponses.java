package pl0.lsp.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import pl0.lsp.features.EditorFeatures.Declaration;

/** The declarations of a document, as a tree or as a list. */
@SuppressWarnings("deprecation") // SymbolInformation is what older clients understand.
final class OutlineResponses {
  private OutlineResponses() {}

  static List<?> outline(Document document, boolean isNested) {
    return isNested ? nested(document, document.features().outline()) : matching(document, "");
  }

  private static List<DocumentSymbol> nested(Document document, List<Declaration> entries) {
    List<DocumentSymbol> symbols = new ArrayList<>();
    for (Declaration entry : entries) {
      Range name = document.range(entry.nameSpan());
      List<DocumentSymbol> children = nested(document, entry.children());
      symbols.add(
          new DocumentSymbol(
              entry.name(),
              kindOf(entry),
              document.range(entry.whole()),
              name,
              entry.detail(),
              children));
    }
    return symbols;
  }

  /** Those whose names have the letters of a query, in order. */
  static List<SymbolInformation> matching(Document document, String query) {
    List<SymbolInformation> found = new ArrayList<>();
    addMatches(document, document.features().outline(), "", query.toLowerCase(Locale.ROOT), found);
    return found;
  }

  private static void addMatches(
      Document document,
      List<Declaration> entries,
      String container,
      String query,
      List<SymbolInformation> found) {
    for (Declaration entry : entries) {
      if (hasInOrder(entry.name().toLowerCase(Locale.ROOT), query)) {
        found.add(
            new SymbolInformation(
                entry.name(), kindOf(entry), document.location(entry.nameSpan()), container));
      }
      addMatches(document, entry.children(), entry.name(), query, found);
    }
  }

  private static boolean hasInOrder(String name, String letters) {
    int at = 0;
    for (int letter : letters.codePoints().toArray()) {
      at = name.indexOf(letter, at) + 1;
      if (at == 0) {
        return false;
      }
    }
    return true;
  }

  private static SymbolKind kindOf(Declaration entry) {
    return switch (entry.kind()) {
      case FUNCTION -> SymbolKind.Function;
      case ARRAY -> SymbolKind.Array;
      case VARIABLE -> SymbolKind.Variable;
      case CONSTANT, KEYWORD -> SymbolKind.Constant;
    };
  }
}
