package pl0.tester.running;

import pl0.tester.process.ProcessRun.Bounds;
import pl0.tester.profile.Profile;

/** The compiler under test, with its machine if that is a program of its own. */
public interface Submission {
  /** Starts it as the profile says. Several threads may call this at once. */
  Transcript run(Profile profile, Source source, Bounds bounds);

  /** What the student's program gets to read when it is tested on a program. */
  default String textGivenFor(String program) {
    return program;
  }
}
