package pl0.compiler.names;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pl0.compiler.syntax.QualifiedName;
import pl0.compiler.syntax.Token;

/**
 * The scopes that a piece of code sees, innermost first.
 *
 * @param visible how many of the scope's names precede the code
 * @param position where the code stands in its routine, for the counters that loops declare
 */
public record Environment(
    Scope scope,
    int visible,
    int level,
    @Nullable Environment outer,
    boolean caseSensitive,
    int position) {
  static final int OUTSIDE_LOOPS = -1;

  /**
   * What a name resolves to.
   *
   * @param isEarly the procedure is declared only further down
   * @param hiddenExactSpelling an outer declaration that has the very spelling that was used
   * @param encloses the code is inside this procedure
   */
  public record Resolution(
      Symbol symbol, boolean isEarly, @Nullable Symbol hiddenExactSpelling, boolean encloses) {}

  Environment seeing(int count) {
    return new Environment(scope, count, level, outer, caseSensitive, position);
  }

  Environment at(int newPosition) {
    return new Environment(scope, visible, level, outer, caseSensitive, newPosition);
  }

  /** The counters that the loops around the code declare, innermost first. */
  public List<Symbol> counters() {
    return position == OUTSIDE_LOOPS ? List.of() : scope.countersAt(position);
  }

  @Nullable Symbol counterNamed(String name) {
    for (Symbol counter : counters()) {
      if (caseSensitive ? counter.name().equals(name) : counter.name().equalsIgnoreCase(name)) {
        return counter;
      }
    }
    return null;
  }

  Environment enter(Scope inner) {
    return new Environment(inner, Integer.MAX_VALUE, level + 1, this, caseSensitive, OUTSIDE_LOOPS);
  }

  public @Nullable Resolution resolve(String name) {
    if (QualifiedName.isOne(name)) {
      return resolveQualified(List.of(name.split(QualifiedName.SEPARATOR, -1)));
    }
    Symbol counter = counterNamed(name);
    if (counter != null) {
      return found(counter, false, null);
    }
    String key = Token.keyOf(name);
    Symbol inexact = null;
    for (Environment at = this; at != null; at = at.outer) {
      Scope.Entry entry = at.scope.find(name, key, at.visible);
      if (entry != null && entry.symbol.name().equals(name)) {
        return inexact == null || caseSensitive
            ? found(entry.symbol, false, null)
            : found(inexact, false, entry.symbol);
      }
      if (entry != null && inexact == null) {
        inexact = entry.symbol;
      }
    }
    if (inexact != null) {
      return found(inexact, false, null);
    }
    // Later procedures are searched last, so that a name means what it does in Wirth's PL/0.
    for (Environment at = this; at != null; at = at.outer) {
      Scope.Entry entry = at.scope.find(name, key, Integer.MAX_VALUE);
      if (entry != null && entry.symbol.isCallable()) {
        return found(entry.symbol, true, null);
      }
    }
    return null;
  }

  /** The first parts name procedures around the code, each directly inside the one before. */
  private @Nullable Resolution resolveQualified(List<String> parts) {
    String name = parts.get(parts.size() - 1);
    for (Environment at = this; at != null; at = at.outer) {
      if (at.isNamedBy(parts.subList(0, parts.size() - 1))) {
        Scope.Entry entry = at.scope.find(name, Token.keyOf(name), at.visible);
        return entry == null ? null : found(entry.symbol, false, null);
      }
    }
    return null;
  }

  /** The main program's name is empty. */
  private boolean isNamedBy(List<String> path) {
    Symbol owner = scope.owner();
    int last = path.size() - 1;
    return last >= 0
        && path.get(last).equalsIgnoreCase(owner == null ? "" : owner.name())
        && (last == 0 || (outer != null && outer.isNamedBy(path.subList(0, last))));
  }

  private Resolution found(Symbol symbol, boolean isEarly, @Nullable Symbol hidden) {
    boolean encloses =
        symbol.isCallable()
            && symbol.level() < level
            && symbol.equals(scopeAt(symbol.level() + 1).owner());
    return new Resolution(symbol, isEarly, hidden, encloses);
  }

  public Scope scopeAt(int wantedLevel) {
    Environment at = this;
    while (at.level > wantedLevel) {
      at = requireNonNull(at.outer);
    }
    return at.scope;
  }

  public int addressOf(Symbol variable) {
    return scopeAt(variable.level()).addressOf(variable);
  }

  /** The symbols that a name could stand for here, innermost first, without the hidden ones. */
  public List<Symbol> visibleSymbols(Predicate<Symbol> fits) {
    Map<String, Symbol> symbols = new LinkedHashMap<>();
    counters().forEach(counter -> symbols.putIfAbsent(counter.name(), counter));
    for (Environment at = this; at != null; at = at.outer) {
      for (Scope.Entry entry : at.scope.entries()) {
        // Even a name that does not fit hides those further out.
        if (entry.visibleAfter < at.visible && (at.outer != null || fits.test(entry.symbol))) {
          symbols.putIfAbsent(entry.symbol.name(), entry.symbol);
        }
      }
    }
    return symbols.values().stream().filter(fits).toList();
  }
}
