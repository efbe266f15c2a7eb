package pl0.cli.testing;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;
import pl0.compiler.generating.TestProgram;

/** How one case went. */
public record TestResult(String name, Status status, Message message, Evidence evidence) {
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

  /**
   * What helps to understand a failure. Each part may be missing.
   *
   * @param program the smallest that was found to fail; the other parts are then about it
   * @param log what the compiler printed
   */
  public record Evidence(
      @Nullable String program,
      @Nullable String input,
      @Nullable String expected,
      @Nullable String actual,
      @Nullable Message astray,
      @Nullable String log) {
    static final Evidence NONE = new Evidence(null, null, null, null, null, null);

    Evidence about(TestProgram shrunk) {
      return new Evidence(shrunk.text(), shrunk.input(), expected, actual, astray, log);
    }
  }

  static TestResult of(String name, Status status, String key, Object... arguments) {
    return new TestResult(name, status, Message.of(key, arguments), Evidence.NONE);
  }

  TestResult with(Evidence newEvidence) {
    return new TestResult(name, status, message, newEvidence);
  }

  /** The message, and the instruction to blame if that is known. */
  public String summary() {
    return UserText.printable(message.and(evidence.astray).toString());
  }

  /** For a case that could not be carried out. */
  public static TestResult unusable(String name, UserError why) {
    return new TestResult(name, Status.ERROR, why.reason(), Evidence.NONE);
  }
}
