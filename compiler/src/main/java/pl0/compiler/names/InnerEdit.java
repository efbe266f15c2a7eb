package pl0.compiler.names;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.compiler.syntax.ChangedChild;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;

/**
 * An edit that leaves all the declarations of a block as they are, as most keystrokes do. The scope
 * can then be kept, and the procedures around the edit need not even be looked at.
 *
 * @param procedures those whose trees are new
 * @param movesFrom the previous text from this offset on has moved
 * @param distance how far
 */
record InnerEdit(List<ChangedChild> procedures, int movesFrom, int distance) {
  /** Null if the declarations may differ, or if they have mistakes. */
  static @Nullable InnerEdit between(Routine previous, Syntax routine, int level) {
    Syntax old = Syntax.root(previous.node);
    List<ChangedChild> changes =
        previous.scope.hasCounters()
                || !previous.declared.isFaultless()
                || !haveSameHeading(old, routine)
            ? null
            : ChangedChild.between(old.block(), routine.block());
    if (changes == null) {
      return null;
    }
    List<ChangedChild> procedures = new ArrayList<>();
    ChangedChild grown = null;
    for (ChangedChild change : changes) {
      if (!declaresTheSame(change, level) || (grown != null && change.growth() != 0)) {
        return null;
      }
      grown = change.growth() != 0 ? change : grown;
      if (change.now().is(NodeKind.PROCEDURE)) {
        procedures.add(change);
      }
    }
    return grown == null
        ? new InnerEdit(procedures, Integer.MAX_VALUE, 0)
        : new InnerEdit(procedures, grown.before().end(), grown.growth());
  }

  private static boolean haveSameHeading(Syntax before, Syntax now) {
    List<ChangedChild> changes = ChangedChild.between(before, now);
    int end = now.block().fullStart();
    return changes != null
        && before.block().fullStart() == end
        && changes.stream()
            .allMatch(change -> change.now().fullStart() >= end || isSameText(change));
  }

  private static boolean declaresTheSame(ChangedChild change, int level) {
    if (change.before().isStatement() && change.now().isStatement()) {
      return !change.now().element().mayDeclareCounter();
    }
    if (change.before().is(NodeKind.PROCEDURE) && change.now().is(NodeKind.PROCEDURE)) {
      return Heading.of(Syntax.root(change.before().node()), level)
          .equals(Heading.of(Syntax.root(change.now().node()), level));
    }
    return isSameText(change);
  }

  private static boolean isSameText(ChangedChild change) {
    Syntax before = change.before();
    Syntax now = change.now();
    if (before.isRepaired() || now.isRepaired() || change.growth() != 0) {
      return false;
    }
    return before.isToken()
        ? now.is(before.token().kind())
            && now.text().equals(before.text())
            && now.span().equals(before.span())
        : now.is(before.kind()) && now.node().text().equals(before.node().text());
  }

  int distanceAt(int oldOffset) {
    return oldOffset >= movesFrom ? distance : 0;
  }
}
