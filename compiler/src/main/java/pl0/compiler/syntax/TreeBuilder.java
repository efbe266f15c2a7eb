package pl0.compiler.syntax;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Collects tokens and wraps them into nodes, bottom up. */
final class TreeBuilder {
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
    Node node = new Node(kind, Arrays.copyOfRange(pending, mark, size), unit);
    size = mark;
    add(node);
    return node;
  }

  void rewindTo(int mark) {
    size = mark;
  }

  boolean endsWith(NodeKind kind) {
    return size > 0 && pending[size - 1] instanceof Node node && node.kind() == kind;
  }
}
