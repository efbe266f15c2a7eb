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

  private final Tally<Symbol> mentioned;
  private final Tally<Symbol> read;
  private final Tally<Symbol> initialised;
  private final Tally<String> doubtfulWords;

  private NestedUsage() {
    mentioned = new Tally<>(Map.of());
    read = new Tally<>(Map.of());
    initialised = new Tally<>(Map.of());
    doubtfulWords = new Tally<>(Map.of());
  }

  private NestedUsage(NestedUsage original) {
    mentioned = new Tally<>(original.mentioned.counts);
    read = new Tally<>(original.read.counts);
    initialised = new Tally<>(original.initialised.counts);
    doubtfulWords = new Tally<>(original.doubtfulWords.counts);
  }

  /**
   * The usage of the routines {@code now}, given that this is the usage of those {@code before}.
   */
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
    NestedUsage result = new NestedUsage(this);
    for (int i = 0; i < Math.max(oldCount, newCount); i++) {
      NameUsage old = i < oldCount ? before.get(i).usage() : new NameUsage();
      NameUsage current = i < newCount ? now.get(i).usage() : new NameUsage();
      if (old != current) {
        result.mentioned.replace(old.mentioned, current.mentioned);
        result.read.replace(old.read, current.read);
        result.initialised.replace(old.initialised, current.initialised);
        result.doubtfulWords.replace(old.doubtfulWords, current.doubtfulWords);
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
  private static final class Tally<T> {
    Map<T, Integer> counts;
    private boolean isShared = true;

    Tally(Map<T, Integer> counts) {
      this.counts = counts;
    }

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
