package pl0.compiler.lint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import pl0.compiler.names.Constants;
import pl0.compiler.names.Expression;
import pl0.compiler.names.Statement;
import pl0.compiler.names.Symbol;
import pl0.compiler.names.TreeWalk;

/** Works out which variables hold a known number when a statement is reached. */
final class KnownValues {
  /** Further back, it gives up; the values are only wanted to rule out a warning. */
  private static final int MOST_STATEMENTS = 100;

  private KnownValues() {}

  /**
   * @param earlier the statements that may have run before, the latest first. A loop among them
   *     that is still running counts with all that it may change.
   */
  static Map<Symbol, Integer> after(Deque<Statement> earlier, LintContext facts) {
    List<Statement> statements = new ArrayList<>();
    addLatest(earlier.iterator(), statements, facts);
    Collections.reverse(statements);
    Map<Symbol, Integer> known = new HashMap<>();
    for (Statement statement : statements) {
      apply(statement, known, facts);
    }
    return known;
  }

  private static void addLatest(
      Iterator<Statement> latestFirst, List<Statement> found, LintContext facts) {
    while (latestFirst.hasNext() && found.size() < MOST_STATEMENTS) {
      Statement statement = latestFirst.next();
      if (statement instanceof Statement.Run run) {
        addLatest(new ArrayDeque<>(facts.statementsOf(run)).descendingIterator(), found, facts);
      } else {
        found.add(statement);
      }
    }
  }

  private static void apply(Statement statement, Map<Symbol, Integer> known, LintContext facts) {
    if (statement instanceof Statement.Sequence sequence) {
      sequence.statements().forEach(inner -> apply(inner, known, facts));
      return;
    }
    if (statement instanceof Statement.Run run) {
      facts.statementsOf(run).forEach(inner -> apply(inner, known, facts));
      return;
    }
    Integer value =
        statement instanceof Statement.Assign assign && assign.operation() == null
            ? Constants.valueOf(assign.value(), known)
            : null;
    Effects effects = facts.effectsOf(statement);
    known.keySet().removeIf(variable -> facts.mayChange(variable, effects));
    if (value != null
        && TreeWalk.targets(statement).get(0) instanceof Expression.Variable target
        && !target.symbol().isArray()) {
      known.put(target.symbol(), value);
    }
  }
}
