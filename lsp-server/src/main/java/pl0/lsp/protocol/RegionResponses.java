package pl0.lsp.protocol;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SelectionRange;
import pl0.base.text.Span;
import pl0.lsp.features.EditorFeatures;

/** The regions of a text: what folds, and how a selection grows. */
final class RegionResponses {
  private RegionResponses() {}

  static List<FoldingRange> folds(Document document) {
    List<FoldingRange> ranges = new ArrayList<>();
    for (EditorFeatures.Fold fold : document.features().folds()) {
      FoldingRange range = new FoldingRange(fold.firstLine(), fold.lastLine());
      range.setKind(fold.isComment() ? FoldingRangeKind.Comment : null);
      ranges.add(range);
    }
    return ranges;
  }

  static List<SelectionRange> selections(Document document, DocumentRequest request) {
    return Session.required(request.positions, "positions").stream()
        .map(position -> selection(document, position))
        .toList();
  }

  private static SelectionRange selection(Document document, Position position) {
    List<Span> spans = document.features().selections(document.offset(position));
    SelectionRange selection = null;
    // Each step nests the JSON one level deeper, so the number of steps is limited.
    for (int i = Math.min(spans.size(), 100) - 1; i >= 0; i--) {
      selection = new SelectionRange(document.range(spans.get(i)), selection);
    }
    return requireNonNull(selection);
  }
}
