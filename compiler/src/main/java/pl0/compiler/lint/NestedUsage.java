package pl0.compiler.lint;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pl0.compiler.names.Symbol;

/**
 * How the routines inside a block use names, all together. It counts the routines that use each
 * name, so that an edit of one routine among thousands need not ask the others again.
 */
final class NestedUsage {
  static final NestedUsage NONE = new NestedUsage();

  private final SharedCounts<Symbol> mentioned = new SharedCounts<>();
  private final SharedCounts<Symbol> read = new SharedCounts<>();
  private final SharedCounts<Symbol> initialised = new SharedCounts<>();
  private final SharedCounts<String> doubtfulWords = new SharedCounts<>();

  /**
   * The usage of the routines {@code now}, given that this is the usage of those {@code before}.
   */
  @SuppressWarnings("ReferenceEquality") // An unchanged routine keeps its very object.
  NestedUsage updated(List<RoutineLints> before, List<RoutineLints> now) {
    int oldCount = before.size();
    int newCount = now.size();
    // Skip the routines that did not change. That saves time, and the sums come out the same.
    while (oldCount > 0
        && newCount > 0
        && before.get(oldCount - 1).usage() == now.get(newCount - 1).usage()) {
      oldCount--;
      newCount--;
    }
    NestedUsage result = new NestedUsage();
    result.mentioned.counts = mentioned.counts;
    result.read.counts = read.counts;
    result.initialised.counts = initialised.counts;
    result.doubtfulWords.counts = doubtfulWords.counts;
    for (int i = 0; i < Math.max(oldCount, newCount); i++) {
      NameUsage old = i < oldCount ? before.get(i).usage() : new NameUsage();
      NameUsage current = i < newCount ? now.get(i).usage() : new NameUsage();
      if (old != current) {
        result.mentioned.replace(old.mentioned(), current.mentioned());
        result.read.replace(old.read(), current.read());
        result.initialised.replace(old.initialised(), current.initialised());
        result.doubtfulWords.replace(old.doubtfulWords(), current.doubtfulWords());
      }
    }
    return result;
  }

  /** A view that must not be changed. */
  NameUsage total() {
    return new NameUsage(
        mentioned.counts.keySet(),
        read.counts.keySet(),
        initialised.counts.keySet(),
        doubtfulWords.counts.keySet());
  }

  /** Counts that are shared with an earlier version until the first change. */
  private static final class SharedCounts<T> {
    Map<T, Integer> counts = Map.of();
    private boolean isShared = true;

    void replace(Set<T> old, Set<T> current) {
      if (old.equals(current)) {
        return;
      }
      if (isShared) {
        counts = new HashMap<>(counts);
        isShared = false;
      }
      for (T item : current) {
        counts.put(item, counts.getOrDefault(item, 0) + 1);
      }
      for (T item : old) {
        counts.computeIfPresent(item, (unused, count) -> count > 1 ? count - 1 : null);
      }
    }
  }
}
