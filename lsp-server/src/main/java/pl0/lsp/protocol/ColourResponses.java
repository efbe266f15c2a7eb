package pl0.lsp.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import pl0.base.text.Span;
import pl0.lsp.features.Colour;

/** Semantic tokens. */
final class ColourResponses {
  static final SemanticTokensLegend LEGEND =
      new SemanticTokensLegend(
          Arrays.stream(Colour.Type.values())
              .map(type -> type.name().toLowerCase(Locale.ROOT))
              .toList(),
          List.of("declaration", "readonly"));

  private ColourResponses() {}

  /** Five numbers per token, with each position relative to the previous one. */
  static SemanticTokens colours(Document document, Span wanted) {
    List<Integer> data = new ArrayList<>();
    Position previous = new Position(0, 0);
    for (Colour piece : document.features().colours(wanted)) {
      Position start = document.position(piece.span().start());
      int lines = start.getLine() - previous.getLine();
      int modifiers = (piece.isDeclaration() ? 1 : 0) | (piece.isConstant() ? 2 : 0);
      int type = LEGEND.getTokenTypes().indexOf(piece.type().name().toLowerCase(Locale.ROOT));
      Collections.addAll(
          data,
          lines,
          start.getCharacter() - (lines == 0 ? previous.getCharacter() : 0),
          piece.span().length(),
          type,
          modifiers);
      previous = start;
    }
    return new SemanticTokens(data);
  }
}
