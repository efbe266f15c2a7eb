package pl0.lsp.protocol;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SelectionRange;
import pl0.base.text.Span;

/** The regions of a text: what folds, and how a selection grows. */
final class RegionResponses {
  private RegionResponses() {}

  static List<FoldingRange> folds(Document document) {
    return document.features().folds().stream()
        .map(
            fold -> {
              FoldingRange range = new FoldingRange(fold.firstLine(), fold.lastLine());
              range.setKind(fold.isComment() ? FoldingRangeKind.Comment : null);
              return range;
            })
        .toList();
  }

  static SelectionRange selection(Document document, Position position) {
    List<Span> spans = document.features().selections(document.offset(position));
    SelectionRange selection = null;
    // Each step nests the JSON one level deeper, so the number of steps is limited.
    for (int i = Math.min(spans.size(), 100) - 1; i >= 0; i--) {
      selection = new SelectionRange(document.range(spans.get(i)), selection);
    }
    return requireNonNull(selection);
  }
}
