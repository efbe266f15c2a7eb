package pl0.lsp.protocol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;
import pl0.compiler.Analysis;
import pl0.compiler.code.Listing;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.settings.JsonSettings;
import pl0.compiler.settings.Layer;
import pl0.compiler.stages.Ast;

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

  /**
   * A line of a listing: an instruction, or with no help, the source line above some.
   *
   * @param address the debugger's P when this instruction is next
   */
  record Row(
      String text,
      @Nullable Integer address,
      @Nullable String help,
      Range range,
      Range statement) {}

  record Code(boolean hasErrors, boolean isCut, List<Row> rows) {}

  /** {@code parent} is the index of an earlier node, or -1 for the root. */
  record TreeNode(int parent, String kind, String text, boolean isError, Range range) {}

  record Tree(boolean isCut, List<TreeNode> nodes) {}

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
        Listing.lines(analysis.shownCode(), analysis.source()).limit(MOST_ROWS + 1).toList();
    IntFunction<@Nullable Integer> addressOf =
        Listing.debuggerAddresses(analysis.shownCode(), analysis.compiled());
    return new Code(
        false,
        lines.size() > MOST_ROWS,
        lines.stream()
            .limit(MOST_ROWS)
            .map(
                line ->
                    new Row(
                        line.text(),
                        line.index() == null ? null : addressOf.apply(line.index()),
                        line.help(),
                        document.range(line.span()),
                        document.range(line.statement())))
            .toList());
  }

  static Tree tree(Document document) {
    List<TreeNode> nodes = new ArrayList<>();
    boolean isWhole = addNodes(Ast.of(document.analysis().syntax()), -1, document, nodes);
    return new Tree(!isWhole, nodes);
  }

  /** Says whether there was room for all. */
  private static boolean addNodes(Ast node, int parent, Document document, List<TreeNode> nodes) {
    int index = nodes.size();
    if (index == MOST_ROWS) {
      return false;
    }
    nodes.add(
        new TreeNode(
            parent, node.kind(), node.shortText(), node.isError(), document.range(node.span())));
    for (Ast child : node.children()) {
      if (!addNodes(child, index, document, nodes)) {
        return false;
      }
    }
    return true;
  }
}
