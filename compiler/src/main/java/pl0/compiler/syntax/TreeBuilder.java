package pl0.compiler.syntax;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
/** Collects tokens and wraps them into nodes, bottom up. */
final class TreeBuilder {
  private static final int CACHE_SIZE = 1 << 10;

  /** Half of all nodes hold just a name or a number, and equal ones can be one object. */
  private final @Nullable Node[] recentLeaves = new Node[CACHE_SIZE];

  private Element[] pending = new Element[64];
  private int size;

  /** A mark from which a node may later be closed, or to which the builder may go back. */
  int mark() {
    return size;
  }

  void add(Element element) {
    if (size == pending.length) {
      pending = Arrays.copyOf(pending, size * 2);
    }
    pending[size++] = element;
  }

  Node close(int mark, NodeKind kind, Node.@Nullable Unit unit) {
    Node node =
        size == mark + 1 && unit == null && pending[mark] instanceof Token token
            ? leaf(kind, token)
            : new Node(
                kind,
                Runs.balanced(Arrays.copyOfRange(pending, mark, size)),
                unit,
                kind == NodeKind.RUN ? 1 : 0);
    size = mark;
    add(node);
    return node;
  }

  private Node leaf(NodeKind kind, Token token) {
    int slot = (token.text().hashCode() * 31 + token.width) & (CACHE_SIZE - 1);
    Node leaf = recentLeaves[slot];
    if (leaf == null || leaf.kind() != kind || leaf.child(0) != token) {
      leaf = new Node(kind, new Element[] {token}, null, 0);
      recentLeaves[slot] = leaf;
    }
    return leaf;
  }

  void rewindTo(int mark) {
    size = mark;
  }

  boolean endsWith(NodeKind kind) {
    Element last = size > 0 ? pending[size - 1] : null;
    while (last instanceof Node run && run.kind() == NodeKind.RUN) {
      last = run.child(run.childCount() - 1);
    }
    return last instanceof Node node && node.kind() == kind;
  }
}
