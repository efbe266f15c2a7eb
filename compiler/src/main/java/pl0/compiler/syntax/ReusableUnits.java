package pl0.compiler.syntax;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import pl0.base.text.TextChange;

/** Offers the procedures and runs of the previous tree that a change cannot have affected. */
record ReusableUnits(Node previous, TextChange change, int newLength) {
  /** The longest unit that a parse at this offset, in such a list, would build again. */
  @Nullable Node find(int newOffset, ParseContext.Kind list, int depth) {
    Node found = find(newOffset);
    return found != null && requireNonNull(found.unit()).isFor(list, depth) ? found : null;
  }

  /** The longest unit at an offset of which no text has changed that the parser looked at. */
  @Nullable Node find(int newOffset) {
    boolean isBeforeChange = newOffset < change.prefix();
    if (!isBeforeChange && newLength - newOffset > change.suffix()) {
      return null;
    }
    int room = isBeforeChange ? change.prefix() - newOffset : Integer.MAX_VALUE;
    // How far the wanted place is from the start of the element at hand.
    int distance = isBeforeChange ? newOffset : newOffset - newLength + previous.width;
    Element element = previous;
    while (element instanceof Node node && distance < node.width) {
      Node.Unit unit = node.unit();
      if (distance == 0
          && unit != null
          && unit.lookahead() >= 0
          && node.width + unit.lookahead() <= room) {
        return node;
      }
      int index = 0;
      while (node.child(index).width <= distance) {
        distance -= node.child(index++).width;
      }
      element = node.child(index);
    }
    return null;
  }
}
