package pl0.lsp.protocol;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonSerializer;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Range;
import pl0.base.language.Ast;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;

/**
 * The requests that this server adds to the protocol, for the editors' views. See docs/editors.md.
 */
final class ViewResponses {
  /** A view is redrawn as one types, so it gets only the start of a huge program. */
  private static final int MOST_ROWS = 20_000;

  /** {@code parent} is the index of an earlier node, or -1 for the root. */
  record TreeNode(int parent, String kind, String text, boolean isError, Range range) {}

  record Tree(boolean isCut, List<TreeNode> nodes) {}

  private ViewResponses() {}

  static JsonElement ofLanguage(Document document, String method) {
    JsonSerializer<Span> spans = (span, type, json) -> json.serialize(document.range(span));
    JsonSerializer<TextEdit> edits = (edit, type, json) -> json.serialize(document.convert(edit));
    Gson gson =
        new GsonBuilder()
            .registerTypeAdapter(Span.class, spans)
            .registerTypeAdapter(TextEdit.class, edits)
            .create();
    return gson.toJsonTree(document.features().view(method));
  }

  static Tree tree(Document document) {
    List<TreeNode> nodes = new ArrayList<>();
    boolean isWhole = addNodes(document.snapshot().tree(), -1, document, nodes);
    return new Tree(!isWhole, nodes);
  }

  /** As a tree with no root. */
  static Tree tokens(Document document) {
    List<TreeNode> nodes = new ArrayList<>();
    document
        .snapshot()
        .forEachToken(
            token -> {
              if (nodes.size() <= MOST_ROWS) {
                String label = token.text();
                String detail = token.kind();
                nodes.add(new TreeNode(-1, label, detail, false, document.range(token.span())));
              }
            });
    return new Tree(nodes.size() > MOST_ROWS, nodes.subList(0, Math.min(nodes.size(), MOST_ROWS)));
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
