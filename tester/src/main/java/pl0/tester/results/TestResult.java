package pl0.tester.results;

import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;

/**
 * How one case went.
 *
 * @param topic what a generated program aims at
 * @param sameAs the name of another case that seems to fail for the same reason, and shows it
 */
public record TestResult(
    String name,
    Status status,
    Message message,
    Evidence evidence,
    Duration time,
    @Nullable Topic topic,
    @Nullable String sameAs) {
  public enum Status {
    PASSED,
    FAILED,
    TIMEOUT,
    ERROR,
    SKIPPED;

    /** As the reports for programs have it. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    public boolean isBad() {
      return this != PASSED && this != SKIPPED;
    }
  }

  public static TestResult of(String name, Status status, Message message) {
    return new TestResult(name, status, message, Evidence.NONE, Duration.ZERO, null, null);
  }

  public static TestResult of(String name, Status status, String key, Object... arguments) {
    return of(name, status, Message.of(key, arguments));
  }

  /** For a case that could not be carried out. */
  public static TestResult unusable(String name, UserError why) {
    return of(name, Status.ERROR, why.reason());
  }

  public TestResult with(Evidence newEvidence) {
    return new TestResult(name, status, message, newEvidence, time, topic, sameAs);
  }

  public TestResult saying(Message newMessage) {
    return new TestResult(name, status, newMessage, evidence, time, topic, sameAs);
  }

  public TestResult taking(Duration newTime) {
    return new TestResult(name, status, message, evidence, newTime, topic, sameAs);
  }

  public TestResult about(@Nullable Topic newTopic) {
    return new TestResult(name, status, message, evidence, time, newTopic, sameAs);
  }

  public TestResult sameAs(String otherName) {
    return new TestResult(name, status, message, evidence, time, topic, otherName);
  }

  /** The message, and the instruction to blame if that is known. */
  public String summary() {
    return UserText.printable(message.and(evidence.firstWrongStep()).toString());
  }
}
