package pl0.lsp.protocol;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SelectionRange;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import pl0.compiler.format.Formatter;
import pl0.compiler.format.Indenter;
import pl0.compiler.settings.Style;
import pl0.compiler.text.SourceText;
import pl0.compiler.text.Span;
import pl0.lsp.features.AddressHint;
import pl0.lsp.features.Colouring;
import pl0.lsp.features.Structure;

/** The protocol's shapes for formatting, folding, selection, colours, hints and lenses. */
final class LayoutResponses {
  static final SemanticTokensLegend LEGEND =
      new SemanticTokensLegend(
          Arrays.stream(Colouring.Type.values())
              .map(type -> type.name().toLowerCase(Locale.ROOT))
              .toList(),
          List.of("declaration", "readonly"));

  private LayoutResponses() {}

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
    return Formatter.edits(document.analysis(), styleOf(options)).stream()
        .filter(edit -> lines.touches(edit.span().end()))
        .map(document::convert)
        .toList();
  }

  static List<TextEdit> afterEnter(
      Document document, @Nullable FormattingOptions options, @Nullable Position position) {
    int line = document.text().lineOf(document.offset(position));
    return Indenter.afterEnter(document.analysis(), line, styleOf(options)).stream()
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
        Indenter.edits(
                document.analysis(),
                text.lineOf(lines.start()),
                text.lineOf(lines.end()),
                styleOf(options))
            .stream()
            .map(document::convert)
            .toList());
  }

  private static Style styleOf(@Nullable FormattingOptions options) {
    if (options == null) {
      return Style.NONE;
    }
    return new Style(
        options.isInsertSpaces()
            ? " ".repeat(Math.max(1, Math.min(8, options.getTabSize())))
            : "\t",
        null);
  }

  static List<FoldingRange> folds(Document document) {
    return Structure.folds(document.analysis()).stream()
        .map(
            fold -> {
              FoldingRange range = new FoldingRange(fold.firstLine(), fold.lastLine());
              range.setKind(fold.isComment() ? FoldingRangeKind.Comment : null);
              return range;
            })
        .toList();
  }

  static SelectionRange selection(Document document, Position position) {
    List<Span> spans = Structure.selections(document.analysis(), document.offset(position));
    SelectionRange selection = null;
    // JSON nests once per step, and no one presses the key more often than this.
    for (int i = Math.min(spans.size(), 100) - 1; i >= 0; i--) {
      selection = new SelectionRange(document.range(spans.get(i)), selection);
    }
    return requireNonNull(selection);
  }

  /** Five numbers per token, with each position relative to the previous one. */
  static SemanticTokens colours(Document document, @Nullable Range range) {
    Span wanted = range == null ? new Span(0, document.text().length()) : document.span(range);
    List<Integer> data = new ArrayList<>();
    Position previous = new Position(0, 0);
    for (Colouring piece : Colouring.in(document.analysis(), wanted)) {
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

  static List<InlayHint> hints(Document document, Range range) {
    return AddressHint.in(document.analysis(), document.span(range)).stream()
        .map(
            address -> {
              InlayHint hint =
                  new InlayHint(
                      document.position(address.offset()), Either.forLeft(address.label()));
              hint.setPaddingLeft(true);
              hint.setTooltip("(level, offset)");
              return hint;
            })
        .toList();
  }

  static List<CodeLens> lenses(Document document) {
    Range start =
        document.range(
            Span.at(document.analysis().main().routine().body().statement().span().start()));
    return List.of(
        new CodeLens(start, new Command("Run", Commands.RUN, List.of(document.uri())), null),
        new CodeLens(start, new Command("Debug", Commands.DEBUG, List.of(document.uri())), null));
  }
}
