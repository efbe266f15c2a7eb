package pl0.compiler.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.compiler.diagnostics.Problem;

/** The syntax errors of one parse. It keeps quiet about what follows directly from a mistake. */
final class ErrorLog {
  private static final int NO_MISTAKE = -10;

  record Mark(int count, int lastMistake, boolean isClosed) {}

  private final List<Diagnostic> errors = new ArrayList<>();
  private int lastMistake = NO_MISTAKE;
  private boolean isClosed;
  private boolean ignoresMainEnd;

  void reportRepair(TokenSlot slot, @Nullable Problem expectation, TokenSlot next) {
    Repair repair = requireNonNull(slot.repair);
    if (isSeparateMistake(slot) && !isOpenComment(repair.found())) {
      errors.addAll(
          repair.ownErrors() != null
              ? repair.ownErrors()
              : List.of(SyntaxErrors.forRepair(slot, expectation, next)));
    }
    lastMistake = slot.ordinal;
  }

  void reportFailure(ParserCursor.Failure failure, TokenSlot previous) {
    boolean isRepeat =
        ignoresMainEnd
            && (failure.problem() == Problem.PERIOD_EXPECTED
                || failure.problem() == Problem.BAD_AFTER_BLOCK);
    if (!isRepeat
        && isSeparateMistake(failure.slot())
        && !isOpenComment(TokenStream.written(failure.slot()).token)
        && !isOpenString(previous.token)) {
      errors.add(SyntaxErrors.forFailure(failure, previous));
    }
    lastMistake = failure.slot().ordinal;
  }

  void report(TokenSlot slot, Diagnostic error) {
    if (isSeparateMistake(slot)) {
      errors.add(error);
    }
    lastMistake = slot.ordinal;
  }

  /** Reports an error after which nothing more is worth saying. */
  void reportLast(Diagnostic error) {
    if (!isClosed) {
      errors.add(error);
    }
    isClosed = true;
  }

  /** Avoids reporting the missing end of the program twice. */
  void ignoreMainEnd() {
    ignoresMainEnd = true;
  }

  void extendLastMistake(TokenSlot slot) {
    lastMistake = slot.ordinal;
  }

  /** Called at both ends of a procedure, whose errors must not depend on its neighbours'. */
  void forgetLastMistake() {
    lastMistake = NO_MISTAKE;
  }

  private boolean isSeparateMistake(TokenSlot slot) {
    Repair repair = slot.repair;
    return !isClosed
        && slot.ordinal > lastMistake + 1
        && !(repair != null && isOpenString(repair.before().token));
  }

  /**
   * An open comment or string swallows what the parser then misses, and has an error of its own.
   */
  private static boolean isOpenComment(Token token) {
    return token.kind() == TokenKind.END_OF_FILE && Trivia.endsInOpenComment(token.leading());
  }

  private static boolean isOpenString(Token token) {
    return token.kind() == TokenKind.STRING && !Literals.isClosed(token.text());
  }

  Mark mark() {
    return new Mark(errors.size(), lastMistake, isClosed);
  }

  void rewindTo(Mark mark) {
    while (errors.size() > mark.count) {
      errors.remove(errors.size() - 1);
    }
    lastMistake = mark.lastMistake;
    isClosed = mark.isClosed;
  }

  /** Removes the errors since a mark, and returns them relative to an offset. */
  List<Diagnostic> takeSince(Mark mark, int offset) {
    List<Diagnostic> recent = errors.subList(mark.count, errors.size());
    List<Diagnostic> relative = new ArrayList<>();
    for (Diagnostic error : recent) {
      relative.add(error.shifted(-offset));
    }
    recent.clear();
    return List.copyOf(relative);
  }
}
