package pl0.lsp.protocol;

import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;
import pl0.compiler.Analysis;
import pl0.compiler.code.Listing;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.settings.JsonSettings;
import pl0.compiler.settings.Layer;

/**
 * The answers to the requests that this server adds to the protocol, for the editors' own views.
 * See docs/editors.md.
 */
final class ViewResponses {
  /** A view is redrawn as one types, so it gets only the start of a huge program. */
  private static final int MOST_ROWS = 20_000;

  record DialectOption(String id, String summary, boolean acceptsFile, TextEdit edit) {}

  /**
   * {@code isEditorsChoice} says whether changing the editor's setting would change the dialect.
   */
  record Status(
      String dialect, String source, boolean isEditorsChoice, List<DialectOption> options) {}

  /** A line of a listing: an instruction, or the source line above some. */
  record Row(
      String text,
      @Nullable Integer address,
      @Nullable String help,
      Range range,
      Range statement) {}

  record Code(boolean hasErrors, boolean isCut, List<Row> rows) {}

  private ViewResponses() {}

  static Status status(Document document) {
    Analysis analysis = document.analysis();
    List<Dialect> accepting = analysis.fittingDialects();
    List<DialectOption> options =
        Arrays.stream(Dialect.values())
            .map(
                dialect ->
                    new DialectOption(
                        dialect.id(),
                        dialect.summary(),
                        accepting.contains(dialect),
                        document.convert(
                            analysis.directives().choosing(dialect, analysis.source()))))
            .toList();
    String source = analysis.settings().dialectSource();
    return new Status(
        analysis.settings().dialect().id(),
        source,
        source.equals(JsonSettings.EDITOR) || source.equals(Layer.NONE.source()),
        options);
  }

  static Code code(Document document) {
    Analysis analysis = document.analysis();
    if (!analysis.errors().isEmpty()) {
      return new Code(true, false, List.of());
    }
    List<Listing.Line> lines =
        Listing.lines(analysis.compiled(), analysis.source()).limit(MOST_ROWS + 1).toList();
    return new Code(
        false,
        lines.size() > MOST_ROWS,
        lines.stream()
            .limit(MOST_ROWS)
            .map(
                line ->
                    new Row(
                        line.text(),
                        line.address(),
                        line.help(),
                        document.range(line.span()),
                        document.range(line.statement())))
            .toList());
  }
}
