package pl0.compiler.lint;

import java.util.HashSet;
import java.util.Set;
import pl0.compiler.names.Symbol;

/** How some code uses names, whatever the order. */
final class NameUsage {
  final Set<Symbol> mentioned;

  /** Read, or called. */
  final Set<Symbol> read;

  /** Given a fresh value. {@code x := 0} counts, and {@code x := x + 1} does not. */
  final Set<Symbol> initialised;

  /** Words in broken code, which may be meant for any name that is spelt much like them. */
  final Set<String> doubtfulWords;

  NameUsage() {
    this(new HashSet<>(), new HashSet<>(), new HashSet<>(), new HashSet<>());
  }

  NameUsage(
      Set<Symbol> mentioned, Set<Symbol> read, Set<Symbol> initialised, Set<String> doubtfulWords) {
    this.mentioned = mentioned;
    this.read = read;
    this.initialised = initialised;
    this.doubtfulWords = doubtfulWords;
  }

  void add(NameUsage other) {
    mentioned.addAll(other.mentioned);
    read.addAll(other.read);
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
