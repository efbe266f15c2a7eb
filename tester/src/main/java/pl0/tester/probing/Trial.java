package pl0.tester.probing;

import java.time.Duration;
import java.util.List;
import pl0.compiler.running.Executable;
import pl0.tester.judging.Subject;
import pl0.tester.profile.Profile;
import pl0.tester.results.ProgramRun;
import pl0.tester.running.Observation;
import pl0.tester.running.Transcript;

/** A sample, and what the compiler made of it. */
record Trial(Subject subject, Observation seen) {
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
    Executable ours = Executable.of(subject.meaning());
    return ProgramRun.of(ours, subject.source().input(), withStores, 10_000, Duration.ofMinutes(1))
        .words();
  }
}
