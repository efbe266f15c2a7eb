package pl0.compiler.syntax;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Collects tokens and wraps them into nodes, bottom up. */
final class TreeBuilder {
  private static final int CACHE_SIZE = 1 << 10;

  private static final int SMALL = 3;

  /** Small nodes recur, such as that of {@code i + 1}, and one object serves them all. */
  private final @Nullable Node[] recentNodes = new Node[CACHE_SIZE];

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
        size - mark <= SMALL && unit == null
            ? small(kind, mark)
            : new Node(
                kind,
                Runs.balanced(Arrays.copyOfRange(pending, mark, size)),
                unit,
                kind == NodeKind.RUN ? 1 : 0);
    size = mark;
    add(node);
    return node;
  }

  private Node small(NodeKind kind, int mark) {
    int hash = kind.name().hashCode();
    for (int i = mark; i < size; i++) {
      Element part =
          pending[i] instanceof Node node && node.childCount() > 0 ? node.child(0) : pending[i];
      hash =
          hash * 31
              + pending[i].width
              + (part instanceof Token token ? token.text().hashCode() : 0);
    }
    int slot = hash & (CACHE_SIZE - 1);
    Node recent = recentNodes[slot];
    boolean isSame = recent != null && recent.kind() == kind && recent.childCount() == size - mark;
    for (int i = mark; isSame && i < size; i++) {
      isSame = requireNonNull(recent).child(i - mark) == pending[i];
    }
    if (!isSame) {
      recentNodes[slot] = new Node(kind, Arrays.copyOfRange(pending, mark, size), null, 0);
    }
    return requireNonNull(recentNodes[slot]);
  }

  void rewindTo(int mark) {
    size = mark;
  }

  boolean endsWith(NodeKind kind) {
    return size > 0 && Runs.lastItem(pending[size - 1]) instanceof Node node && node.kind() == kind;
  }
}
