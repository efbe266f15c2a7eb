package pl0.voidlang.syntax;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;

/** A token or a node. It never changes once its parent is built. */
public abstract sealed class Element permits Token, Node {
  private final int start;
  private final int end;
  @Nullable Node parent;

  Element(int start, int end) {
    this.start = start;
    this.end = end;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public Span span() {
    return new Span(start, end);
  }

  public boolean hasParent() {
    return parent != null;
  }

  public Node parent() {
    return requireNonNull(parent);
  }

  public boolean isIn(NodeKind kind) {
    return parent != null && parent.is(kind);
  }

  /** The innermost node of a kind around it. */
  public @Nullable Node enclosing(NodeKind kind) {
    Node outer = parent;
    while (outer != null && !outer.is(kind)) {
      outer = outer.parent;
    }
    return outer;
  }
}
