package pl0.compiler.lint;

import java.util.HashSet;
import java.util.Set;
import pl0.compiler.names.Reference;
import pl0.compiler.names.Symbol;

/**
 * How some code uses names, whatever the order.
 *
 * @param read read, or called
 * @param initialised given a fresh value; {@code x := 0} counts, and {@code x := x + 1} does not
 * @param doubtfulWords words in broken code, which may be meant for any name spelt much like them
 */
record NameUsage(
    Set<Symbol> mentioned, Set<Symbol> read, Set<Symbol> initialised, Set<String> doubtfulWords) {
  static final NameUsage NONE = new NameUsage().compact();

  NameUsage() {
    this(new HashSet<>(), new HashSet<>(), new HashSet<>(), new HashSet<>());
  }

  void add(Reference reference) {
    if (reference.access() != Reference.Access.DECLARE) {
      mentioned.add(reference.symbol());
      if (reference.access() != Reference.Access.WRITE) {
        read.add(reference.symbol());
      }
    }
  }

  void addMentions(NameUsage other) {
    mentioned.addAll(other.mentioned);
    read.addAll(other.read);
  }

  /** A copy that takes less memory, and cannot be changed. */
  NameUsage compact() {
    return new NameUsage(
        Set.copyOf(mentioned),
        Set.copyOf(read),
        Set.copyOf(initialised),
        Set.copyOf(doubtfulWords));
  }

  void add(NameUsage other) {
    addMentions(other);
    initialised.addAll(other.initialised);
    doubtfulWords.addAll(other.doubtfulWords);
  }

  /** Leaves what matters outside a procedure. Its calls of itself do not make it used. */
  void hideLocalsOf(Symbol procedure) {
    mentioned.removeIf(symbol -> symbol.level() > procedure.level() || symbol.equals(procedure));
    read.retainAll(mentioned);
    initialised.retainAll(mentioned);
  }
}
