package pl0.compiler.fixes;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import pl0.compiler.Analysis;
import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.diagnostics.Fix;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.text.TextEdit;

/** Applies the fixes that need no one to look at them, as {@code check --fix} does. */
public final class SafeFixes {
  private static final int MOST_ROUNDS = 20;

  /** Each trial analyses the file again, so a file full of harmful fixes gets only some. */
  private static final int MOST_TRIALS = 60;

  /** What identifies an error across fixes, none of which adds or removes a line beside errors. */
  private record ErrorKey(Problem problem, int line) {}

  private Analysis analysis;
  private int trials;

  private SafeFixes(Analysis analysis) {
    this.analysis = analysis;
  }

  /** Goes on until no safe fix is left. A fix that brings a new error is not safe after all. */
  public static Analysis applyTo(Analysis original) {
    SafeFixes fixer = new SafeFixes(original);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Analysis before = fixer.analysis;
      fixer.applyHarmless(safeFixes(before));
      if (fixer.analysis == before) {
        break;
      }
    }
    return fixer.analysis;
  }

  /** All at once if that does no harm, and else each half in turn. */
  private void applyHarmless(List<Fix> fixes) {
    if (fixes.isEmpty() || trials++ >= MOST_TRIALS) {
      return;
    }
    List<TextEdit> edits = fixes.stream().flatMap(fix -> fix.edits().stream()).toList();
    Analysis fixed = analysis.withText(TextEdit.applyAll(analysis.source().text(), edits));
    if (hidesOtherErrors() || !bringsNewError(fixed)) {
      analysis = fixed;
    } else if (fixes.size() > 1) {
      // The later half goes first, so that the offsets of the earlier one still hold.
      applyHarmless(fixes.subList(fixes.size() / 2, fixes.size()));
      applyHarmless(fixes.subList(0, fixes.size() / 2));
    }
  }

  /** What is left after a pasted listing is cleaned up was there before, but not shown. */
  private boolean hidesOtherErrors() {
    return analysis.errors().stream().anyMatch(error -> error.problem().standsForAllErrors());
  }

  /** One that has a safe fix of its own was only hidden by its neighbour, and goes next round. */
  private boolean bringsNewError(Analysis fixed) {
    Set<ErrorKey> known =
        analysis.errors().stream().map(error -> keyOf(error, analysis)).collect(Collectors.toSet());
    return fixed.errors().stream()
        .anyMatch(error -> !error.hasSafeFix() && !known.contains(keyOf(error, fixed)));
  }

  private static ErrorKey keyOf(Diagnostic error, Analysis analysis) {
    return new ErrorKey(error.problem(), analysis.source().lineOf(error.span().start()));
  }

  /** In the order of the text, and without overlap. */
  private static List<Fix> safeFixes(Analysis analysis) {
    List<Fix> safe = new ArrayList<>();
    int taken = -1;
    // While there are errors, a name may only seem unused.
    for (Diagnostic diagnostic :
        analysis.errors().isEmpty() ? analysis.diagnostics() : analysis.errors()) {
      List<Fix> fixes =
          diagnostic.problem().isLint() ? Fixes.mending(diagnostic, analysis) : diagnostic.fixes();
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
