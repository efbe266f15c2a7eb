package pl0.lsp.protocol;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlineValueEvaluatableExpression;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.text.Span;
import pl0.lsp.features.EditorFeatures;

/** What an editor draws between and beside the lines: hints, values and lenses. */
final class AnnotationResponses {
  private AnnotationResponses() {}

  static List<InlayHint> hints(Document document, @Nullable Range range) {
    List<InlayHint> hints = new ArrayList<>();
    for (EditorFeatures.Label label : document.features().hints(document.span(range))) {
      InlayHint hint =
          new InlayHint(document.position(label.span().end()), Either.forLeft(label.text()));
      hint.setPaddingLeft(true);
      hint.setTooltip(Message.text("lsp.address-hint"));
      hints.add(hint);
    }
    return hints;
  }

  static List<InlineValueEvaluatableExpression> inlineValues(
      Document document, DocumentRequest request) {
    int stoppedAt =
        document.span(Session.required(request.context, "context").stoppedLocation).start();
    return document.features().inlineValues(stoppedAt).stream()
        .map(name -> new InlineValueEvaluatableExpression(document.range(name.span()), name.text()))
        .toList();
  }

  static List<CodeLens> lenses(Document document) {
    return List.of(
        lens(document, "lsp.lens.run", Commands.RUN),
        lens(document, "lsp.lens.debug", Commands.DEBUG));
  }

  private static CodeLens lens(Document document, String key, String command) {
    Range start = document.range(Span.at(document.features().entryPoint()));
    return new CodeLens(
        start, new Command(Message.text(key), command, List.of(document.uri())), null);
  }
}
