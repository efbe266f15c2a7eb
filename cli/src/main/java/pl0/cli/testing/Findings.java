package pl0.cli.testing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.settings.Configuration;
import pl0.cli.io.Streams;
import pl0.cli.testing.CompilerCheck.Subject;
import pl0.cli.testing.CompilerCheck.Verdict;
import pl0.cli.testing.TestResult.Status;
import pl0.compiler.generating.Shrinker;
import pl0.compiler.generating.TestProgram;

/** Shrinks the programs that fail, and keeps one for each bug. */
public final class Findings {
  /** Each takes some dozens of runs of the compiler. Whoever has more bugs mends these first. */
  private static final int MOST_SHRINKS = 5;

  /** A compiler that hangs costs its whole time at each step, so only this many are taken. */
  private static final int MOST_TIMEOUTS = 6;

  private final CompilerCheck check;
  private final Streams streams;
  private final Map<Object, Finding> bySymptom = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();
  private int shrinksLeft;

  private static final class Finding {
    final Verdict shown;
    int others;

    Finding(Verdict shown) {
      this.shown = shown;
    }
  }

  public Findings(CompilerCheck check, boolean shrinks, Streams streams) {
    this.check = check;
    this.streams = streams;
    shrinksLeft = shrinks ? MOST_SHRINKS : 0;
  }

  /** A user's own program is always reported, with a smaller one if its failure is new. */
  public TestResult ofFile(Verdict verdict) {
    boolean isNew =
        verdict.result().status() == Status.FAILED
            && verdict.subject().analysis().errors().isEmpty()
            && !bySymptom.containsKey(verdict.symptom());
    Verdict shrunk = isNew && shrinksLeft > 0 ? shrunk(verdict) : null;
    if (shrunk == null) {
      return verdict.result();
    }
    bySymptom.put(verdict.symptom(), new Finding(shrunk));
    return shrunk.result();
  }

  /** The generated programs that fail, as one result for each bug. */
  public List<TestResult> ofGenerated(List<Verdict> failures) {
    bySymptom.clear();

    // A short program shrinks soonest.
    failures.stream()
        .sorted(Comparator.comparingInt(verdict -> verdict.subject().bytes().length))
        .forEach(this::add);
    return findings.stream()
        .map(
            finding -> {
              TestResult result = finding.shown.result();
              return finding.others == 0
                  ? result
                  : new TestResult(
                      result.name(),
                      result.status(),
                      result.message().and(Message.counted("test.alike", finding.others)),
                      result.evidence());
            })
        .toList();
  }

  private void add(Verdict failure) {
    Finding known = bySymptom.get(failure.symptom());
    if (known == null && shrinksLeft == 0 && !findings.isEmpty()) {
      known =
          findings.stream()
              .filter(finding -> finding.shown.result().status() == failure.result().status())
              .findFirst()
              .orElse(null);
    }
    if (known == null) {
      Verdict shown =
          Objects.requireNonNullElse(
              shrinksLeft > 0 ? shrunk(failure) : null,
              withProgram(
                  failure,
                  failure.subject().analysis().source().text(),
                  failure.subject().input()));
      known = bySymptom.get(shown.symptom());
      if (known == null) {
        Finding finding = new Finding(shown);
        findings.add(finding);
        bySymptom.put(shown.symptom(), finding);
        bySymptom.put(failure.symptom(), finding);
        return;
      }
    }
    known.others++;
    bySymptom.put(failure.symptom(), known);
  }

  private static Verdict withProgram(Verdict verdict, String text, String input) {
    TestResult result = verdict.result();
    return new Verdict(
        verdict.subject(),
        result.with(result.evidence().about(new TestProgram(text, input))),
        verdict.symptom());
  }

  /** Null if it cannot be shrunk, or does not fail again. */
  private @Nullable Verdict shrunk(Verdict failure) {
    shrinksLeft--;
    Subject subject = failure.subject();
    Configuration configuration = subject.analysis().configuration();
    if (streams.errIsTerminal()) {
      streams.showProgress(Message.text("test.shrinking", UserText.printable(subject.name())));
    }
    AtomicInteger timeouts = new AtomicInteger();
    Function<TestProgram, Verdict> judge =
        program -> check.judge(Subject.of(subject.name(), program, configuration));
    TestProgram small =
        Shrinker.shrink(
            subject.analysis(),
            subject.input(),
            check.machinesFor(configuration).stream()
                .anyMatch(machine -> machine.rules().floorsDivision()),
            program -> {
              Verdict verdict = timeouts.get() < MOST_TIMEOUTS ? judge.apply(program) : null;
              timeouts.addAndGet(
                  verdict != null && verdict.result().status() == Status.TIMEOUT ? 1 : 0);
              return verdict != null && failsAlike(verdict, failure);
            });
    Verdict again = small == null ? null : judge.apply(small);
    return small == null || again == null || !failsAlike(again, failure)
        ? null
        : withProgram(again, small.text(), small.input());
  }

  /**
   * Wrong code may go wrong in any way, but must not turn into a refusal or a crash, which is
   * another bug.
   */
  private static boolean failsAlike(Verdict one, Verdict other) {
    boolean bothRan =
        one.result().evidence().actual() != null && other.result().evidence().actual() != null;
    return one.result().status().isBad() && (bothRan || one.symptom().equals(other.symptom()));
  }
}
