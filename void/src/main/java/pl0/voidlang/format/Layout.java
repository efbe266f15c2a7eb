package pl0.voidlang.format;

import java.util.BitSet;
import pl0.voidlang.syntax.Element;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.SyntaxTree;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;

/**
 * Says for each token how far in it goes if it starts a line: some levels deeper than the line of
 * an earlier token.
 */
final class Layout {
  /** The anchor of what stands at the left margin. */
  static final int MARGIN = -1;

  final int[] anchors;
  final int[] levels;
  final BitSet startsLine = new BitSet();

  private final SyntaxTree tree;
  private final boolean breaksLines;
  private int next;

  /**
   * With {@code breaksLines}, a block or an Obj of several lines gets its brackets on lines of
   * their own.
   */
  Layout(SyntaxTree tree, boolean breaksLines) {
    this.tree = tree;
    this.breaksLines = breaksLines;
    anchors = new int[tree.tokens().size()];
    levels = new int[anchors.length];
    anchors[0] = MARGIN;
    visit(tree.program(), MARGIN);
  }

  /** The caller has placed the first token. {@code heading} is the word that a block belongs to. */
  private void visit(Node node, int heading) {
    int first = next;
    boolean isList = node.is(NodeKind.BLOCK) || node.is(NodeKind.OBJ) || node.is(NodeKind.PROGRAM);
    boolean breaks =
        breaksLines
            && isList
            && tree.source().lineOf(node.start()) < tree.source().lineOf(node.end());
    int anchor =
        node.is(NodeKind.PROGRAM)
            ? MARGIN
            : node.is(NodeKind.BLOCK) && !tree.tokens().get(first).startsLine() ? heading : first;
    int sibling = MARGIN;
    for (Element child : node.children()) {
      if (child instanceof Node empty && empty.children().isEmpty()) {
        continue;
      }
      int index = next;
      Token token = tree.tokens().get(index);
      if (index > first || node.is(NodeKind.PROGRAM)) {
        startsLine.set(index, token.startsLine() || breaks);
        boolean continuesChoice =
            child == token && (token.is(TokenKind.ELSE) || token.is(TokenKind.CATCH));
        if (continuesChoice) {
          boolean linesUp =
              startsLine.get(first) || tree.tokens().get(index - 1).is(TokenKind.RIGHT_BRACE);
          place(index, first, linesUp ? 0 : 1);
          anchor = index;
        } else if (isList && child != token && sibling != MARGIN) {
          place(index, sibling, 0);
        } else {
          boolean linesUp =
              anchor == MARGIN
                  || (child == token && token.kind().isCloser())
                  || (!isList && token.is(TokenKind.LEFT_BRACE));
          place(index, anchor, linesUp ? 0 : 1);
        }
        sibling = startsLine.get(index) ? index : sibling;
      }
      if (child instanceof Node inner) {
        visit(inner, node.isCall() || isList ? index : anchor);
      } else {
        next++;
      }
    }
  }

  private void place(int token, int anchor, int deeper) {
    anchors[token] = anchor;
    levels[token] = deeper;
  }

  /** How many levels deeper than a token the comments above it go. */
  int commentLevels(int token) {
    return tree.tokens().get(token).kind().isCloser() ? 1 : 0;
  }
}
