package pl0.compiler.names;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Search;
import pl0.base.text.Span;
import pl0.compiler.syntax.Token;
import pl0.vm.Machine;

/**
 * The names that one block declares, in order, and the layout of its frame. Immutable once bound.
 */
public final class Scope {
  /** A declared name. Names that differ only in case are chained. */
  static final class Entry {
    final Symbol symbol;
    final int index;
    final int address;

    /** How many names are declared before it. A forward declaration makes that number smaller. */
    final int visibleAfter;

    boolean isAnnounced;

    @Nullable Entry sameKey;

    Entry(Symbol symbol, int index, int address, int visibleAfter) {
      this.symbol = symbol;
      this.index = index;
      this.address = address;
      this.visibleAfter = visibleAfter;
    }
  }

  /** A variable that only the text of one loop can see. */
  private record Counter(Entry entry, Span loop, @Nullable Counter outer) {}

  private final List<Counter> counters = new ArrayList<>(0);
  private final @Nullable Symbol owner;
  private final List<Entry> entries = new ArrayList<>(0);
  private final Map<String, Entry> byKey = new HashMap<>(2);
  private int frameSize;

  Scope(@Nullable Symbol owner) {
    this.owner = owner;
    frameSize =
        Machine.FIRST_VARIABLE + (owner != null && owner.kind() == Symbol.Kind.FUNCTION ? 1 : 0);
  }

  void add(Symbol symbol, String key, int address, int visibleAfter) {
    Entry entry = new Entry(symbol, entries.size(), address, visibleAfter);
    entries.add(entry);
    Entry last = byKey.putIfAbsent(key, entry);
    while (last != null && last.sameKey != null) {
      last = last.sameKey;
    }
    if (last != null) {
      last.sameKey = entry;
    }
  }

  Symbol addCounter(String name, int level, Span loop) {
    Symbol symbol =
        Symbol.numbered(
            Symbol.Kind.VARIABLE, name, level, Symbol.Type.INTEGER, counters.size() + 1);
    Entry entry = new Entry(symbol, entries.size(), allocate(1), Integer.MAX_VALUE);
    entries.add(entry);
    counters.add(new Counter(entry, loop, innermostCounterAt(loop.start())));
    return symbol;
  }

  /** The counters of the loops around a position in the routine, innermost first. */
  List<Symbol> countersAt(int position) {
    List<Symbol> found = new ArrayList<>(0);
    for (Counter counter = innermostCounterAt(position); counter != null; counter = counter.outer) {
      if (counter.loop.touches(position)) {
        found.add(counter.entry.symbol);
      }
    }
    return found;
  }

  private @Nullable Counter innermostCounterAt(int position) {
    int index = Search.lastAtOrBefore(counters, counter -> counter.loop.start(), position);
    Counter counter = index >= 0 ? counters.get(index) : null;
    while (counter != null && !counter.loop.touches(position)) {
      counter = counter.outer;
    }
    return counter;
  }

  boolean hasCounters() {
    return !counters.isEmpty();
  }

  /** Reserves cells in the frame, and returns the first one's offset. */
  int allocate(int cells) {
    frameSize += cells;
    return frameSize - cells;
  }

  /** The entry with this exact spelling, or else the first in any case, among those visible. */
  @Nullable Entry find(String name, String key, int visible) {
    Entry found = null;
    for (Entry entry = byKey.get(key); entry != null; entry = entry.sameKey) {
      if (entry.visibleAfter < visible && (found == null || entry.symbol.name().equals(name))) {
        found = entry;
      }
    }
    return found;
  }

  private Entry entryOf(Symbol symbol) {
    if (symbol.isLoopCounter()) {
      return counters.get(symbol.value() - 1).entry;
    }
    return requireNonNull(find(symbol.name(), Token.keyOf(symbol.name()), Integer.MAX_VALUE));
  }

  /** The position of one of its symbols in {@link #symbols}. */
  public int indexOf(Symbol symbol) {
    return entryOf(symbol).index;
  }

  /** Whether a {@code forward} declaration announces one of its procedures. */
  public boolean isAnnounced(Symbol procedure) {
    return entryOf(procedure).isAnnounced;
  }

  /** The offset from B of one of its variables. Parameters have negative ones. */
  public int addressOf(Symbol symbol) {
    return switch (symbol.kind()) {
      case RESULT -> Machine.FIRST_VARIABLE;
      case TEMPORARY -> frameSize + symbol.value();
      default -> entryOf(symbol).address;
    };
  }

  public List<Symbol> symbols() {
    List<Symbol> symbols = new ArrayList<>(entries.size());
    for (Entry entry : entries) {
      symbols.add(entry.symbol);
    }
    return symbols;
  }

  List<Entry> entries() {
    return entries;
  }

  public int size() {
    return entries.size();
  }

  /** The procedure or function whose block this is; null for main. */
  public @Nullable Symbol owner() {
    return owner;
  }

  /** The links and the declared variables, without temporaries. */
  int frameSize() {
    return frameSize;
  }

  /** Whether every lookup gives the same answer in both. */
  boolean resolvesLike(Scope other) {
    if (!Objects.equals(owner, other.owner) || size() != other.size()) {
      return false;
    }
    for (int i = 0; i < size(); i++) {
      Entry mine = entries.get(i);
      Entry theirs = other.entries.get(i);
      if (!mine.symbol.equals(theirs.symbol) || mine.visibleAfter != theirs.visibleAfter) {
        return false;
      }
    }
    return true;
  }
}
