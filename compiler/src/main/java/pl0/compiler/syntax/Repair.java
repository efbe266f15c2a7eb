package pl0.compiler.syntax;

import org.jspecify.annotations.Nullable;
import pl0.compiler.diagnostics.Problem;

/**
 * A one-token change that makes the text parse.
 *
 * @param before the slot just before the change
 * @param found the token that the text has at this place
 * @param intended what belongs there; SKIPPED for a deletion
 * @param problem what to report, where the place in the grammar does not tell
 */
record Repair(
    Action action, Slot before, Token found, TokenKind intended, @Nullable Problem problem) {
  enum Action {
    INSERT,
    REPLACE,
    DELETE
  }

  Repair reportedAs(Problem newProblem) {
    return new Repair(action, before, found, intended, newProblem);
  }
}
