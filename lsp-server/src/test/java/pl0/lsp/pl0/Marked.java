package pl0.lsp.pl0;

import java.util.ArrayList;
import java.util.List;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.compiler.Analysis;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.settings.Settings;

/** A program in which {@code $0} marks the cursor. Results are shown by marking spans with «». */
record Marked(Analysis analysis, int cursor) {
  static Marked of(String text) {
    return of(text, Dialect.DEFAULT);
  }

  static Marked of(String text, Dialect dialect) {
    return new Marked(
        Analysis.of(text.replace("$0", "").replaceAll("[«»]", ""), Settings.demanding(dialect)),
        text.replaceAll("[«»]", "").indexOf("$0"));
  }

  String with(List<Span> spans) {
    List<TextEdit> marks = new ArrayList<>();
    spans.forEach(
        span ->
            marks.addAll(
                List.of(TextEdit.insert(span.start(), "«"), TextEdit.insert(span.end(), "»"))));
    return after(marks);
  }

  String after(List<TextEdit> edits) {
    return TextEdit.applyAll(analysis.source().text(), edits);
  }
}
