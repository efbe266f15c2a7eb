package pl0.lsp.protocol;

import java.util.List;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;
import pl0.base.settings.FormatStyle;
import pl0.base.text.SourceText;
import pl0.base.text.Span;

/** Formatting, and indenting as one types. */
final class FormatResponses {
  private FormatResponses() {}

  /** With a range, only the edits on its lines. */
  static List<TextEdit> format(
      Document document, @Nullable FormattingOptions options, @Nullable Range range) {
    SourceText text = document.text();
    Span chosen = range == null ? new Span(0, text.length()) : document.span(range);
    // A selection of whole lines ends at the start of the next one.
    int lastLine =
        text.lineOf(
            range != null && chosen.length() > 0 && text.columnOf(chosen.end()) == 0
                ? chosen.end() - 1
                : chosen.end());
    Span lines = text.line(text.lineOf(chosen.start())).through(text.line(lastLine));
    return document.snapshot().format(styleOf(options)).stream()
        .filter(edit -> lines.touches(edit.span().end()))
        .map(document::convert)
        .toList();
  }

  static List<TextEdit> afterEnter(
      Document document, @Nullable FormattingOptions options, @Nullable Position position) {
    int line = document.text().lineOf(document.offset(position));
    return document.snapshot().indentAfterEnter(line, styleOf(options)).stream()
        .map(document::convert)
        .toList();
  }

  /** With the version of the text that the edits are for, since the typist may be ahead by now. */
  record Indentation(int version, List<TextEdit> edits) {}

  static Indentation indent(
      Document document, @Nullable FormattingOptions options, @Nullable Range range) {
    Span lines = document.span(range);
    SourceText text = document.text();
    return new Indentation(
        document.version(),
        document
            .snapshot()
            .indent(text.lineOf(lines.start()), text.lineOf(lines.end()), styleOf(options))
            .stream()
            .map(document::convert)
            .toList());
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
