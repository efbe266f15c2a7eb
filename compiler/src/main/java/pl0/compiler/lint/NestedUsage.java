package pl0.compiler.lint;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import pl0.compiler.names.Symbol;

/**
 * How the routines inside a block use names, all together. It counts the routines that use each
 * name, so that an edit of one routine among thousands need not ask the others again.
 */
final class NestedUsage {

  private final SharedCounts<Symbol> mentioned = new SharedCounts<>();
  private final SharedCounts<Symbol> read = new SharedCounts<>();
  private final SharedCounts<Symbol> initialised = new SharedCounts<>();
  private final SharedCounts<String> doubtfulWords = new SharedCounts<>();

  NestedUsage copy() {
    NestedUsage copy = new NestedUsage();
    copy.mentioned.counts = mentioned.counts;
    copy.read.counts = read.counts;
    copy.initialised.counts = initialised.counts;
    copy.doubtfulWords.counts = doubtfulWords.counts;
    return copy;
  }

  /** Counts one routine's new usage in place of its old one. */
  void replace(NameUsage old, NameUsage current) {
    mentioned.replace(old.mentioned(), current.mentioned());
    read.replace(old.read(), current.read());
    initialised.replace(old.initialised(), current.initialised());
    doubtfulWords.replace(old.doubtfulWords(), current.doubtfulWords());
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
