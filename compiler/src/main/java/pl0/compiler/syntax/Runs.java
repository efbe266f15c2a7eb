package pl0.compiler.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps long lists shallow and narrow, as a B-tree does: children are gathered into runs, and those
 * into higher runs. Finding a position, or replacing an item, then takes a few steps at any length.
 */
final class Runs {
  private static final int MOST_CHILDREN = 24;

  private Runs() {}

  /** The same text in few elements. Runs that are there already stay as they are. */
  static Element[] balanced(Element[] children) {
    Element[] elements = children;
    for (int height = 1; elements.length > MOST_CHILDREN; height++) {
      elements = gathered(elements, height);
    }
    return elements;
  }

  /** The last item of a run; anything else as it is. */
  static Element lastItem(Element element) {
    return element instanceof Node run && run.kind() == NodeKind.RUN
        ? lastItem(run.child(run.childCount() - 1))
        : element;
  }

  /** Makes runs of this height from each stretch of lower elements. */
  private static Element[] gathered(Element[] elements, int height) {
    List<Element> result = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < elements.length; i++) {
      if (elements[i] instanceof Node node && node.height >= height) {
        addRuns(elements, start, i, height, result);
        result.add(node);
        start = i + 1;
      }
    }
    addRuns(elements, start, elements.length, height, result);
    return result.toArray(new Element[0]);
  }

  /** The runs are of even size, so that each has room to grow. */
  private static void addRuns(
      Element[] elements, int from, int to, int height, List<Element> result) {
    int start = from;
    for (int left = (to - from + MOST_CHILDREN - 1) / MOST_CHILDREN; left > 0; left--) {
      Element[] items = Arrays.copyOfRange(elements, start, start + (to - start) / left);
      result.add(
          items.length == 1 ? items[0] : new Node(NodeKind.RUN, items, unitOf(items), height));
      start += items.length;
    }
  }

  /** A run can be reused if all its items can. */
  private static Node.@Nullable Unit unitOf(Element[] items) {
    Node.Unit last = null;
    int lookahead = 0;
    for (Element item : items) {
      last = item instanceof Node node ? node.unit() : null;
      if (last == null || last.lookahead() < 0) {
        return null;
      }
      lookahead = Math.max(lookahead - item.width, last.lookahead());
    }
    return new Node.Unit(List.of(), lookahead, requireNonNull(last).list(), last.depth());
  }
}
