package pl0.lsp.protocol;

import java.util.List;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;
import pl0.base.settings.FormatStyle;
import pl0.base.text.SourceText;
import pl0.base.text.Span;

/** Formatting, and indenting as one types. */
final class FormatResponses {
  private FormatResponses() {}

  static List<TextEdit> formatAll(Document document, DocumentRequest request) {
    return document.convert(document.snapshot().format(styleOf(request.options)));
  }

  /** Gives only the edits on the range's lines. */
  static List<TextEdit> formatRange(Document document, DocumentRequest request) {
    SourceText text = document.text();
    Span chosen = document.span(request.range);
    // A selection of whole lines ends at the start of the next one.
    boolean isWholeLines = chosen.length() > 0 && text.columnOf(chosen.end()) == 0;
    int lastLine = text.lineOf(chosen.end()) - (isWholeLines ? 1 : 0);
    Span lines = text.line(text.lineOf(chosen.start())).through(text.line(lastLine));
    return document.snapshot().format(styleOf(request.options)).stream()
        .filter(edit -> lines.touches(edit.span().end()))
        .map(document::convert)
        .toList();
  }

  static List<TextEdit> afterEnter(Document document, DocumentRequest request) {
    int line = document.text().lineOf(document.offset(request.position));
    return document.convert(document.snapshot().indentAfterEnter(line, styleOf(request.options)));
  }

  /** With the version of the text that the edits are for, since the typist may be ahead by now. */
  record Indentation(int version, List<TextEdit> edits) {}

  static Indentation indent(Document document, DocumentRequest request) {
    Span lines = document.span(request.range);
    int first = document.text().lineOf(lines.start());
    int last = document.text().lineOf(lines.end());
    var edits = document.snapshot().indent(first, last, styleOf(request.options));
    return new Indentation(document.version(), document.convert(edits));
  }

  private static FormatStyle styleOf(@Nullable FormattingOptions options) {
    if (options == null) {
      return FormatStyle.NONE;
    }
    return new FormatStyle(
        options.isInsertSpaces()
            ? " ".repeat(Math.max(1, Math.min(8, options.getTabSize())))
            : "\t",
        null);
  }
}
