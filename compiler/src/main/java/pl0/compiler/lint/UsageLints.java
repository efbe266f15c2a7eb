package pl0.compiler.lint;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.text.Span;
import pl0.base.text.Spelling;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Reference;
import pl0.compiler.names.Symbol;

/** The lints about the names that one block declares: unused, never read, and never assigned. */
record UsageLints(LocatedRoutine place, NameUsage own, NameUsage nested, Siblings children) {
  /** With more skipped words than this, comparing them with the names would be too slow. */
  private static final int MOST_DOUBTFUL_WORDS = 50;

  /** A block's names without the procedures that are called, given these sets of what is read. */
  record Suspects(List<Symbol> symbols, Set<Symbol> ownReads, Set<Symbol> nestedReads) {
    static final Suspects NONE = new Suspects(List.of(), Set.of(), Set.of());
  }

  /** Asking about each of thousands of procedures takes long, and the answers seldom change. */
  Suspects suspects(@Nullable RoutineLints previous) {
    if (children.count() == 0) {
      return Suspects.NONE;
    }
    if (previous != null
        && previous.routine().scope() == place.routine().scope()
        && previous.suspects().ownReads.equals(own.read())
        && previous.suspects().nestedReads.equals(nested.read())) {
      return previous.suspects();
    }
    List<Symbol> symbols = place.symbols();
    symbols.removeIf(symbol -> symbol.isCallable() && isRead(symbol));
    return new Suspects(symbols, Set.copyOf(own.read()), nested.read());
  }

  private boolean isRead(Symbol symbol) {
    return nested.read().contains(symbol) || own.read().contains(symbol);
  }

  /**
   * {@code earlyReads} are the flow's warnings; one for a variable that is never set points to its
   * read instead.
   */
  void check(Suspects suspects, Map<Symbol, Diagnostic> earlyReads, List<Diagnostic> warnings) {
    for (Symbol symbol : children.count() == 0 ? place.symbols() : suspects.symbols) {
      Diagnostic warning =
          symbol.isParameter() || symbol.isLoopCounter() ? null : check(symbol, earlyReads);
      if (warning != null && !isDoubtful(symbol)) {
        warnings.add(warning);
      }
    }
  }

  private @Nullable Diagnostic check(Symbol symbol, Map<Symbol, Diagnostic> earlyReads) {
    if (!isRead(symbol)) {
      boolean isMentioned = own.mentioned().contains(symbol) || nested.mentioned().contains(symbol);
      Problem problem =
          symbol.isCallable()
              ? Problem.UNUSED_PROCEDURE
              : symbol.kind() == Symbol.Kind.CONSTANT
                  ? Problem.UNUSED_CONSTANT
                  : isMentioned ? Problem.NEVER_READ : Problem.UNUSED_VARIABLE;
      return problem.at(
          place.declarationOf(symbol).shifted(-place.offset()), symbol.quoted(), symbol.noun());
    }
    if (symbol.kind() != Symbol.Kind.VARIABLE || symbol.isArray()) {
      return null;
    }
    Diagnostic early = earlyReads.get(symbol);
    boolean isNeverSet =
        !own.initialised().contains(symbol) && !nested.initialised().contains(symbol);
    return isNeverSet && (early == null || early.problem() != Problem.READ_BEFORE_ASSIGNMENT)
        ? Problem.READ_BEFORE_ASSIGNMENT.at(
            firstRead(symbol, place, children).shifted(-place.offset()), symbol.quoted())
        : early;
  }

  private static Span firstRead(Symbol variable, LocatedRoutine place, Siblings children) {
    for (int i = 0; i < children.count(); i++) {
      if (children.get(i).usage().read().contains(variable)) {
        return firstRead(variable, place.child(i), children.get(i).children());
      }
    }
    return place.occurrences().stream()
        .filter(
            reference ->
                reference.symbol().equals(variable)
                    && reference.access() != Reference.Access.DECLARE
                    && reference.access() != Reference.Access.WRITE)
        .findFirst()
        .orElseThrow()
        .span();
  }

  private boolean isDoubtful(Symbol symbol) {
    return own.doubtfulWords().size() + nested.doubtfulWords().size() > MOST_DOUBTFUL_WORDS
        || Stream.concat(own.doubtfulWords().stream(), nested.doubtfulWords().stream())
            .anyMatch(word -> Spelling.nearest(word, List.of(symbol.name())) != null);
  }
}
