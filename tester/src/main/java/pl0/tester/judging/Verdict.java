package pl0.tester.judging;

import pl0.base.messages.Message;
import pl0.tester.results.Evidence;
import pl0.tester.results.TestResult;
import pl0.tester.results.TestResult.Status;

/**
 * How a compiler treated one program.
 *
 * @param symptom equal for failures of one kind that probably have one cause; empty if unknown
 */
public record Verdict(Subject subject, Kind kind, String symptom, TestResult result) {
  /** Failures of different kinds are never taken for one bug. */
  public enum Kind {
    RIGHT(Status.PASSED),
    /** We cannot say what would be right. */
    UNDECIDED(Status.SKIPPED),
    REFUSED(Status.FAILED),
    CRASHED(Status.ERROR),
    FLOODED(Status.ERROR),
    HUNG(Status.TIMEOUT),
    UNREADABLE_CODE(Status.FAILED),
    WRONG_RESULT(Status.FAILED),
    /** The code is right, and the student's machine runs it wrongly. */
    WRONG_MACHINE(Status.FAILED),
    MISTAKE_ACCEPTED(Status.FAILED);

    private final Status status;

    Kind(Status status) {
      this.status = status;
    }
  }

  static Verdict of(Subject subject, Kind kind, Message message) {
    return new Verdict(
        subject,
        kind,
        "",
        TestResult.of(subject.name(), kind.status, message).about(subject.topic()));
  }

  static Verdict of(Subject subject, Kind kind, String key, Object... arguments) {
    return of(subject, kind, Message.of(key, arguments));
  }

  public boolean isBad() {
    return result.status().isBad();
  }

  Evidence evidence() {
    return result.evidence();
  }

  Verdict with(Evidence evidence) {
    return with(result.with(evidence));
  }

  Verdict with(TestResult newResult) {
    return new Verdict(subject, kind, symptom, newResult);
  }

  Verdict withSymptom(String newSymptom) {
    return new Verdict(subject, kind, newSymptom, result);
  }

  /** The same, with the program's text among the evidence. */
  Verdict showingProgram() {
    return with(evidence().withProgram(subject.source().text(), subject.source().input()));
  }
}
