package pl0.compiler.lint;

import java.util.BitSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import pl0.compiler.names.Symbol;

/**
 * The results of the procedures that one block declares, and their sum. An edit replaces a few
 * results in a copy, and need not ask the thousands of others again.
 */
final class Siblings {
  static final Siblings NONE = new Siblings(0);

  private final RoutineLints[] results;
  private final BitSet withWarnings;
  private final BitSet printing;
  private final NestedUsage usage;

  /** Which of them may rest on a callee's effects. It only grows, so all copies share it. */
  private final Map<Symbol, Set<Integer>> callers;

  Siblings(int count) {
    results = new RoutineLints[count];
    withWarnings = new BitSet(0);
    printing = new BitSet(0);
    usage = new NestedUsage();
    callers = new ConcurrentHashMap<>();
  }

  Siblings(Siblings original) {
    results = original.results.clone();
    withWarnings = (BitSet) original.withWarnings.clone();
    printing = (BitSet) original.printing.clone();
    usage = original.usage.copy();
    callers = original.callers;
  }

  int count() {
    return results.length;
  }

  RoutineLints get(int index) {
    return results[index];
  }

  @SuppressWarnings("ReferenceEquality") // A result that is kept is the very same object.
  void set(int index, RoutineLints result) {
    if (results[index] == result) {
      return;
    }
    usage.replace(results[index] != null ? results[index].usage() : NameUsage.NONE, result.usage());
    results[index] = result;
    withWarnings.set(index, result.hasWarnings());
    printing.set(index, result.prints());
    for (Symbol callee : result.consulted().keySet()) {
      callers.computeIfAbsent(callee, unused -> ConcurrentHashMap.newKeySet(1)).add(index);
    }
  }

  Set<Integer> callersOf(Symbol callee) {
    return callers.getOrDefault(callee, Set.of());
  }

  /** The indexes of those that have a warning, or hold a routine that has. */
  IntStream withWarnings() {
    return withWarnings.stream();
  }

  boolean haveWarnings() {
    return !withWarnings.isEmpty();
  }

  boolean print() {
    return !printing.isEmpty();
  }

  /** How they use names, all together. */
  NameUsage usage() {
    return usage.total();
  }
}
