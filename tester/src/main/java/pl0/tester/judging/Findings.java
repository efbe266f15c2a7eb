package pl0.tester.judging;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.work.Progress;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;
import pl0.tester.results.TestResult;

/** Groups the programs that fail into bugs, and finds a small program for each bug. */
final class Findings {
  /** Each takes some dozens of runs of the compiler. Whoever has more bugs mends these first. */
  private static final int MOST_SHRINKS = 25;

  private static final Duration MOST_TIME = Duration.ofSeconds(60);

  /** Nearly every program has these, and the shrinker turns any test into `=` if it can. */
  private static final Set<Object> IN_EVERY_PROGRAM =
      Set.of(
          NodeKind.PROGRAM,
          NodeKind.BLOCK,
          NodeKind.VARIABLES,
          NodeKind.VARIABLE_GROUP,
          NodeKind.VARIABLE,
          NodeKind.ASSIGNMENT,
          TokenKind.BECOMES,
          NodeKind.WRITE,
          NodeKind.ARGUMENTS,
          NodeKind.LITERAL,
          NodeKind.REFERENCE,
          TokenKind.EQUAL);

  /**
   * One bug.
   *
   * @param shown its example
   * @param isShrunk whether all that is left in the example has to do with the bug
   * @param alike the other failures that it seems to explain
   */
  private record Finding(Verdict shown, boolean isShrunk, List<Verdict> alike) {}

  private final FailureShrinker shrinker;
  private final List<Finding> findings = new ArrayList<>();
  private int shrinksLeft;
  private Duration timeLeft = MOST_TIME;

  Findings(Examiner examiner, boolean shrinks, Progress progress) {
    shrinker = new FailureShrinker(examiner, progress);
    shrinksLeft = shrinks ? MOST_SHRINKS : 0;
  }

  /** A user's own program is always reported, with a smaller one if its failure is new. */
  TestResult ofFile(Verdict verdict) {
    Verdict shrunk = verdict.isBad() && explanationOf(verdict) == null ? shrunk(verdict) : null;
    if (shrunk == null) {
      return verdict.result();
    }
    findings.add(new Finding(shrunk, true, new ArrayList<>()));
    // The line of the failure in the small program says nothing about the user's file.
    return shrunk.with(shrunk.evidence().atLine(verdict.evidence().line())).result();
  }

  /** A result for each failure: first the example of a bug, and then those that are like it. */
  List<TestResult> ofGenerated(List<Verdict> failures) {
    // A short program shrinks soonest.
    failures.stream()
        .sorted(Comparator.comparingInt(verdict -> verdict.subject().source().bytes().length))
        .forEach(this::add);
    List<TestResult> results = new ArrayList<>();
    for (Finding finding : findings) {
      TestResult example = finding.shown.result();
      int others = finding.alike.size();
      results.add(
          others == 0
              ? example
              : example.saying(example.message().and(Message.counted("test.alike", others))));
      finding.alike.forEach(
          other -> results.add(other.showingProgram().result().sameAs(example.name())));
    }
    return results;
  }

  private void add(Verdict failure) {
    Finding known = explanationOf(failure);
    Verdict shrunk = known == null ? shrunk(failure) : null;
    if (shrunk != null) {
      known = findings.stream().filter(each -> isCoreOf(each, shrunk)).findFirst().orElse(null);
    }
    if (known != null) {
      known.alike.add(failure);
    } else if (shrunk != null) {
      addShrunk(new Finding(shrunk, true, new ArrayList<>()));
    } else {
      boolean hasProgram = failure.evidence().program() != null;
      findings.add(
          new Finding(hasProgram ? failure : failure.showingProgram(), false, new ArrayList<>()));
    }
  }

  /**
   * An earlier example may have had more in it than the bug needs. Then the new one replaces it.
   */
  private void addShrunk(Finding finding) {
    for (Finding earlier : List.copyOf(findings)) {
      if (earlier.isShrunk
          && isCoreOf(finding, earlier.shown)
          && !ingredientsOf(finding.shown).isEmpty()) {
        findings.remove(earlier);
        finding.alike.add(earlier.shown);
        finding.alike.addAll(earlier.alike);
      }
    }
    findings.add(finding);
  }

  private @Nullable Finding explanationOf(Verdict failure) {
    return findings.stream().filter(finding -> explains(finding, failure)).findFirst().orElse(null);
  }

  /**
   * A shrunk program explains a failure if all its ingredients are in the failing program. Without
   * one, we can go only by the symptom, or by what the programs aim at.
   */
  private static boolean explains(Finding finding, Verdict failure) {
    Verdict shown = finding.shown;
    boolean hasSameSymptom = shown.symptom().equals(failure.symptom());
    if (shown.kind() != failure.kind()) {
      return false;
    } else if (finding.isShrunk) {
      boolean mayBeAlike =
          hasSameSymptom || shown.symptom().isEmpty() || failure.symptom().isEmpty();
      return mayBeAlike && ingredientsOf(failure).containsAll(ingredientsOf(shown));
    }
    return hasSameSymptom
        && (!shown.symptom().isEmpty() || shown.subject().topic() == failure.subject().topic());
  }

  /**
   * One bug of a parser gives different messages in different places. If a failure could not be rid
   * of a known bug's ingredients by shrinking, it is taken for that bug whatever its symptom.
   */
  private static boolean isCoreOf(Finding finding, Verdict shrunk) {
    Set<Object> core = ingredientsOf(finding.shown);
    return explains(finding, shrunk)
        || (finding.isShrunk
            && finding.shown.kind() == shrunk.kind()
            && !core.isEmpty()
            && ingredientsOf(shrunk).containsAll(core));
  }

  /** Its operators, its kinds of statement and declaration, and how deep its procedures lie. */
  private static Set<Object> ingredientsOf(Verdict verdict) {
    Set<Object> ingredients = new HashSet<>();
    addIngredients(verdict.subject().program().analysis().syntax(), 0, ingredients);
    ingredients.removeAll(IN_EVERY_PROGRAM);
    return ingredients;
  }

  private static void addIngredients(Syntax element, int level, Set<Object> ingredients) {
    if (element.isToken()) {
      TokenKind kind = element.token().kind();
      if (kind.isArithmetic() || kind.isComparison() || kind.isAssignment()) {
        ingredients.add(kind);
      }
      return;
    }
    Syntax parent = element.parent();
    boolean isBody = element.is(NodeKind.COMPOUND) && parent != null && parent.is(NodeKind.BLOCK);
    if (!isBody) {
      ingredients.add(element.kind());
    }
    int inner = element.is(NodeKind.PROCEDURE) ? level + 1 : level;
    if (inner > 0) {
      ingredients.add(inner);
    }
    element.children().forEach(child -> addIngredients(child, inner, ingredients));
  }

  /** Null if it cannot be shrunk, or if the shrinks or the time for them are used up. */
  private @Nullable Verdict shrunk(Verdict failure) {
    if (failure.subject().mistake() != null || shrinksLeft == 0 || timeLeft.isNegative()) {
      return null;
    }
    shrinksLeft--;
    long start = System.nanoTime();
    Verdict shrunk = shrinker.shrink(failure);
    timeLeft = timeLeft.minusNanos(System.nanoTime() - start);
    return shrunk;
  }
}
