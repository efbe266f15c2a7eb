package pl0.compiler.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A child that the parser has built anew, beside the one that had its place in the previous tree.
 */
public record ChangedChild(Syntax before, Syntax now) {
  /**
   * Compares two versions of a node, and steps over the runs that they share.
   *
   * @return null if they have different numbers of children
   */
  public static @Nullable List<ChangedChild> between(Syntax before, Syntax now) {
    Deque<Syntax> oldRest = new ArrayDeque<>();
    Deque<Syntax> newRest = new ArrayDeque<>();
    open(before, before, oldRest);
    open(now, now, newRest);
    List<ChangedChild> changes = new ArrayList<>();
    while (!oldRest.isEmpty() && !newRest.isEmpty()) {
      int oldRun = runWidth(oldRest.element());
      int newRun = runWidth(newRest.element());
      if (oldRest.element().element() == newRest.element().element()) {
        oldRest.pop();
        newRest.pop();
      } else if (oldRun < 0 && newRun < 0) {
        changes.add(new ChangedChild(oldRest.pop(), newRest.pop()));
      } else if (oldRun >= newRun) {
        open(oldRest.pop(), before, oldRest);
      } else {
        open(newRest.pop(), now, newRest);
      }
    }
    return oldRest.isEmpty() && newRest.isEmpty() ? changes : null;
  }

  public int growth() {
    return now.element().width - before.element().width;
  }

  private static int runWidth(Syntax syntax) {
    return syntax.is(NodeKind.RUN) ? syntax.element().width : -1;
  }

  private static void open(Syntax holder, Syntax parent, Deque<Syntax> rest) {
    int end = holder.end();
    for (int i = holder.node().childCount() - 1; i >= 0; i--) {
      Element child = holder.node().child(i);
      end -= child.width;
      rest.push(new Syntax(child, end, parent));
    }
  }
}
