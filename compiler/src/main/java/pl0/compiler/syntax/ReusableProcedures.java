package pl0.compiler.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import pl0.base.text.TextChange;

/**
 * Walks the previous tree in step with the parser, and offers the procedures that are still good.
 */
final class ReusableProcedures {
  /** A node of the previous tree, and how far into it the walk is. */
  private static final class Frame {
    final Node node;
    int index;

    Frame(Node node) {
      this.node = node;
    }
  }

  private final Deque<Frame> path = new ArrayDeque<>();
  private final TextChange change;
  private final int newLength;
  private final int growth;

  /** The previous offset of the element that the walk stands before. */
  private int offset;

  ReusableProcedures(Node previous, TextChange change, int newLength) {
    this.change = change;
    this.newLength = newLength;
    this.growth = newLength - previous.width();
    path.push(new Frame(previous));
  }

  /** The procedure that a parse at this offset and depth would build. Offsets must not decrease. */
  @Nullable Node find(int newOffset, int depth) {
    boolean isBeforeChange = newOffset < change.prefix();
    if (!isBeforeChange && newLength - newOffset > change.suffix()) {
      return null;
    }
    Node procedure = procedureAt(isBeforeChange ? newOffset : newOffset - growth);
    Node.Unit unit = procedure == null ? null : procedure.unit();
    if (procedure == null || unit == null || unit.lookahead() < 0 || unit.depth() != depth) {
      return null;
    }
    return isBeforeChange && newOffset + procedure.width() + unit.lookahead() > change.prefix()
        ? null
        : procedure;
  }

  private @Nullable Node procedureAt(int target) {
    while (!path.isEmpty() && offset <= target) {
      Frame frame = path.element();
      if (frame.index == frame.node.childCount()) {
        path.pop();
        continue;
      }
      Element child = frame.node.child(frame.index);
      if (offset + child.width() <= target) {
        offset += child.width();
        frame.index++;
      } else if (child instanceof Node node
          && node.kind() == NodeKind.PROCEDURE
          && offset == target) {
        return node;
      } else if (child instanceof Node node
          && (node.kind() == NodeKind.PROCEDURE || node.kind() == NodeKind.BLOCK)) {
        frame.index++;
        path.push(new Frame(node));
      } else {
        return null;
      }
    }
    return null;
  }
}
