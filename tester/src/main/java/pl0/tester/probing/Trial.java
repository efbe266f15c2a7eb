package pl0.tester.probing;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import pl0.base.running.Program;
import pl0.compiler.running.Executable;
import pl0.tester.judging.Subject;
import pl0.tester.profile.OutputMarks;
import pl0.tester.profile.Profile;
import pl0.tester.results.ProgramRun;
import pl0.tester.running.Observation;
import pl0.tester.running.Transcript;
import pl0.tester.spelling.Construct;

/** A sample, and what the compiler made of it. */
record Trial(Subject subject, Observation seen) {
  /** No sample takes a tenth of this. */
  private static final int MOST_STEPS = 2000;

  Profile profile() {
    return seen.profile();
  }

  Transcript transcript() {
    return seen.transcript();
  }

  boolean isAccepted() {
    return seen.reaction().accepts();
  }

  /** The same run, read with other marks. */
  Trial readWith(Profile other) {
    return new Trial(subject, Observation.of(other, seen.transcript(), subject.source()));
  }

  /** The values that the sample prints, and with {@code withStores}, those that it stores too. */
  List<String> expected(boolean withStores) {
    return run(Executable.of(subject.meaning()), withStores).words();
  }

  boolean isRunRightlyBy(Program code) {
    boolean withStores = !profile().spelling().has(Construct.PRINT);
    ProgramRun run = run(code, withStores);
    return run.ending() == ProgramRun.Ending.BY_ITSELF
        && run.status() == 0
        && run.words().equals(expected(withStores));
  }

  /**
   * Whether the student's own machine has printed the values that this code does, right or wrong.
   */
  boolean isRunByTheirMachineAs(Program code) {
    OutputMarks marks = requireNonNull(profile().output());
    return marks.areEqual(run(code, marks.stores()).words(), requireNonNull(seen.values()));
  }

  private ProgramRun run(Program program, boolean withStores) {
    return ProgramRun.of(
        program, subject.source().input(), withStores, MOST_STEPS, Duration.ofMinutes(1));
  }
}
