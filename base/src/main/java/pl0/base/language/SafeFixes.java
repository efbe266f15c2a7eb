package pl0.base.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Fix;
import pl0.base.diagnostics.ProblemKind;
import pl0.base.text.TextEdit;

/** Applies the fixes that need no one to look at them, as {@code check --fix} does. */
public final class SafeFixes {
  private static final int MOST_ROUNDS = 20;

  /** Each trial analyses the file again, so a file full of harmful fixes gets only some. */
  private static final int MOST_TRIALS = 60;

  /** Recognises an error again after a fix has moved it within its line. */
  private record ErrorKey(ProblemKind problem, int line) {}

  private Snapshot snapshot;
  private int trials;

  private SafeFixes(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** Goes on until no safe fix is left. A fix that brings a new error is not safe after all. */
  public static Snapshot applyTo(Snapshot original) {
    SafeFixes fixer = new SafeFixes(original);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Snapshot before = fixer.snapshot;
      fixer.applyHarmless(safeFixes(before));
      if (fixer.snapshot == before) {
        break;
      }
    }
    return fixer.snapshot;
  }

  /** Applies all fixes together. If that causes a new error, tries each half of them. */
  private void applyHarmless(List<Fix> fixes) {
    if (fixes.isEmpty() || trials++ >= MOST_TRIALS) {
      return;
    }
    List<TextEdit> edits = fixes.stream().flatMap(fix -> fix.edits().stream()).toList();
    Snapshot fixed = snapshot.withText(TextEdit.applyAll(snapshot.source().text(), edits));
    if (hidesOtherErrors() || !bringsNewError(fixed)) {
      snapshot = fixed;
    } else if (fixes.size() > 1) {
      // The later half goes first, so that the offsets of the earlier one still hold.
      applyHarmless(fixes.subList(fixes.size() / 2, fixes.size()));
      applyHarmless(fixes.subList(0, fixes.size() / 2));
    }
  }

  /** What is left after a pasted listing is cleaned up was there before, but not shown. */
  private boolean hidesOtherErrors() {
    return snapshot.errors().stream().anyMatch(error -> error.problem().standsForAllErrors());
  }

  /** A new error with a safe fix was only hidden before. The next round mends it. */
  private boolean bringsNewError(Snapshot fixed) {
    Set<ErrorKey> known =
        snapshot.errors().stream().map(error -> keyOf(error, snapshot)).collect(Collectors.toSet());
    return fixed.errors().stream()
        .anyMatch(error -> !error.hasSafeFix() && !known.contains(keyOf(error, fixed)));
  }

  private static ErrorKey keyOf(Diagnostic error, Snapshot snapshot) {
    return new ErrorKey(error.problem(), snapshot.source().lineOf(error.span().start()));
  }

  /** In the order of the text, and without overlap. */
  private static List<Fix> safeFixes(Snapshot snapshot) {
    List<Fix> safe = new ArrayList<>();
    int taken = -1;
    // While there are errors, a name may only seem unused.
    for (Diagnostic diagnostic :
        snapshot.errors().isEmpty() ? snapshot.diagnostics() : snapshot.errors()) {
      List<Fix> fixes =
          diagnostic.problem().isLint() ? snapshot.fixesOf(diagnostic) : diagnostic.fixes();
      if (!fixes.isEmpty() && fixes.get(0).isSafe()) {
        List<TextEdit> edits = fixes.get(0).edits();
        if (edits.get(0).span().start() > taken) {
          safe.add(fixes.get(0));
          taken = edits.get(edits.size() - 1).span().end();
        }
      }
    }
    return safe;
  }
}
