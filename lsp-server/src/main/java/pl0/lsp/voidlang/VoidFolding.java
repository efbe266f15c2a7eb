package pl0.lsp.voidlang;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.lsp.features.EditorFeatures.Fold;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.SyntaxTree;
import pl0.voidlang.syntax.Token;

/**
 * Finds what can be folded: brackets, bodies and runs of comments. A closing bracket's line stays
 * visible.
 */
final class VoidFolding {
  private VoidFolding() {}

  static List<Fold> of(SyntaxTree tree) {
    SourceText source = tree.source();
    Map<Integer, Fold> byFirstLine = new TreeMap<>();
    tree.program()
        .forEachNode(
            node -> {
              boolean isBracketed =
                  !node.children().isEmpty()
                      && node.children().get(0) instanceof Token first
                      && first.kind().isOpener();
              boolean hasBareBody =
                  !node.nodes().isEmpty()
                      && node.hasBodyAt(node.nodes().size() - 1)
                      && node.nodes().stream().noneMatch(part -> part.is(NodeKind.BLOCK));
              Token last = tree.tokenBefore(node.end());
              if ((isBracketed || hasBareBody) && last != null) {
                add(
                    new Fold(
                        source.lineOf(node.start()),
                        source.lineOf(node.end())
                            - (last.kind().isCloser() && (isBracketed || last.startsLine())
                                ? 1
                                : 0),
                        false),
                    byFirstLine);
              }
            });
    Fold run = null;
    for (Span comment : tree.comments()) {
      int line = source.lineOf(comment.start());
      if (source.isBlank(new Span(source.line(line).start(), comment.start()))) {
        run =
            new Fold(
                run != null && run.lastLine() == line - 1 ? run.firstLine() : line, line, true);
        byFirstLine.remove(run.firstLine());
        add(run, byFirstLine);
      }
    }
    return List.copyOf(byFirstLine.values());
  }

  private static void add(Fold fold, Map<Integer, Fold> byFirstLine) {
    if (fold.lastLine() > fold.firstLine()) {
      byFirstLine.putIfAbsent(fold.firstLine(), fold);
    }
  }
}
