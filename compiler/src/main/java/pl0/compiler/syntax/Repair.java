package pl0.compiler.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.compiler.diagnostics.Problem;

/**
 * A one-token change that makes the text parse.
 *
 * @param before the slot just before the change
 * @param found the token that the text has at this place
 * @param intended what belongs there; SKIPPED for a deletion
 * @param problem what to report, where the place in the grammar does not tell
 * @param ownErrors what to report in place of the usual wording; null for that wording
 */
record Repair(
    Action action,
    TokenSlot before,
    Token found,
    TokenKind intended,
    @Nullable Problem problem,
    @Nullable List<Diagnostic> ownErrors) {
  enum Action {
    INSERT,
    REPLACE,
    DELETE
  }

  Repair(Action action, TokenSlot before, Token found, TokenKind intended) {
    this(action, before, found, intended, null, null);
  }

  Repair reportedAs(Problem newProblem) {
    return new Repair(action, before, found, intended, newProblem, null);
  }

  /** Makes repairs into the parts of one mistake, which the first of them reports. */
  static List<Repair> explainedBy(Diagnostic error, List<Repair> parts) {
    List<Repair> explained = new ArrayList<>();
    for (Repair part : parts) {
      List<Diagnostic> errors = explained.isEmpty() ? List.of(error) : List.of();
      explained.add(new Repair(part.action, part.before, part.found, part.intended, null, errors));
    }
    return explained;
  }
}
