package pl0.tester.judging;

import java.time.Duration;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.work.Progress;
import pl0.tester.generating.CourseLanguage;
import pl0.tester.generating.TestProgram;
import pl0.tester.judging.Verdict.Kind;
import pl0.tester.profile.Profile;
import pl0.tester.shrinking.Shrinker;

/** Shrinks a failing program, and sees to it that the smaller ones fail in the same way. */
record FailureShrinker(Examiner examiner, Progress progress) {
  /** After this, the smallest program so far is taken. */
  private static final Duration MOST_TIME = Duration.ofSeconds(20);

  /** Null if the program cannot be shrunk, or does not fail again. */
  @Nullable Verdict shrink(Verdict failure) {
    Subject subject = failure.subject();
    Profile profile = examiner.profile();
    // A user's own file is in the compiler's spelling already.
    Predicate<TestProgram> isAllowed =
        subject.generated() == null
            ? program -> true
            : new CourseLanguage(profile.spelling(), profile.limits())::contains;
    Predicate<TestProgram> stillFails =
        program -> {
          int lines = program.analysis().source().lineCount();
          progress.show(Message.of("test.shrinking", subject.name(), lines));
          return isAllowed.test(program) && failsAlike(examine(subject, program), failure);
        };
    TestProgram small = Shrinker.shrink(subject.program(), profile.limits(), stillFails, MOST_TIME);
    progress.clear();
    Verdict again = small == null ? null : examine(subject, small);
    return again != null && failsAlike(again, failure) ? again.showingProgram() : null;
  }

  private Verdict examine(Subject subject, TestProgram smaller) {
    return examiner.examine(subject.reducedTo(smaller, examiner.profile().spelling()));
  }

  /** Wrong code may go wrong in any way, but a refusal or a crash must keep its message. */
  private static boolean failsAlike(Verdict one, Verdict other) {
    return one.kind() == other.kind()
        && (one.kind() == Kind.WRONG_RESULT || one.symptom().equals(other.symptom()));
  }
}
