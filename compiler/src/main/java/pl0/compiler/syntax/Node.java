package pl0.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;

/** An inner node of the tree. */
public final class Node extends Element {
  /**
   * What the parser knows about a procedure or the program beyond its tokens.
   *
   * @param errors its syntax errors outside nested procedures, relative to its start
   * @param lookahead how far past its end the parser looked; negative if it cannot be reused
   * @param depth how many procedures enclose it
   */
  record Unit(List<Diagnostic> errors, int lookahead, int depth) {}

  private final NodeKind kind;
  private final Element[] children;
  private final @Nullable Unit unit;

  Node(NodeKind kind, Element[] children, @Nullable Unit unit) {
    super(
        totalWidth(children),
        allFlags(children) | (unit != null && !unit.errors.isEmpty() ? REPAIRED : 0));
    this.kind = kind;
    this.children = children;
    this.unit = unit;
  }

  private static int totalWidth(Element[] children) {
    int width = 0;
    for (Element child : children) {
      width += child.width;
    }
    return width;
  }

  private static int allFlags(Element[] children) {
    int flags = 0;
    for (Element child : children) {
      flags |= child.flags;
    }
    return flags;
  }

  public NodeKind kind() {
    return kind;
  }

  public int childCount() {
    return children.length;
  }

  public Element child(int index) {
    return children[index];
  }

  /** For a procedure or the program: its own syntax errors, relative to its start. */
  public List<Diagnostic> errors() {
    return unit != null ? unit.errors : List.of();
  }

  @Nullable Unit unit() {
    return unit;
  }

  /** The exact text that it was parsed from. */
  public String text() {
    StringBuilder text = new StringBuilder(width);
    print(text);
    return text.toString();
  }

  @Override
  void print(StringBuilder text) {
    for (Element child : children) {
      child.print(text);
    }
  }
}
