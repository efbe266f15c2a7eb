package pl0.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;

/** An inner node of the tree. */
public final class Node extends Element {
  /**
   * What the parser knows, beyond its tokens, about the program, a procedure, or a run of whole
   * statements or procedures.
   *
   * @param errors its syntax errors outside nested procedures, relative to its start
   * @param lookahead how far past its end the parser looked; negative if it cannot be reused
   * @param list the construct that it is an item of
   * @param depth how many constructs enclose that
   */
  record Unit(List<Diagnostic> errors, int lookahead, ParseContext.Kind list, int depth) {
    boolean isFor(ParseContext.Kind otherList, int otherDepth) {
      return lookahead >= 0 && list == otherList && depth == otherDepth;
    }
  }

  /** For a run: 1 if it holds items, 2 if it holds such runs, and so on. 0 for any other node. */
  final byte height;

  private final NodeKind kind;
  private final Element[] children;
  private final @Nullable Unit unit;

  Node(NodeKind kind, Element[] children, @Nullable Unit unit, int height) {
    super(
        totalWidth(children),
        allFlags(children)
            | (kind == NodeKind.RANGE_FOR ? COUNTER : 0)
            | (unit != null && !unit.errors.isEmpty() ? REPAIRED : 0));
    this.height = (byte) height;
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

  /**
   * Whether this is a run of whole statements or procedures, each with its semicolon, and with no
   * mistake.
   */
  public boolean isCleanRun() {
    return kind == NodeKind.RUN && unit != null && !isRepaired();
  }

  /** Whether this is a clean run of statements. */
  public boolean holdsStatements() {
    return unit != null
        && (unit.list == ParseContext.Kind.COMPOUND || unit.list == ParseContext.Kind.REPEAT);
  }

  /** A run counts as one child. */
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

  /** For a node that has text. */
  Token lastToken() {
    Element last = children[children.length - 1];
    return last instanceof Node node ? node.lastToken() : (Token) last;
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
