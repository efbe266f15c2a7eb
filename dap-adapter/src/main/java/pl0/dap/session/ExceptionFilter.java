package pl0.dap.session;

import java.util.Locale;

/** What a user can choose to stop at, although the program would go on. */
public enum ExceptionFilter {
  OVERFLOW("integer overflow"),
  THROW("caught exception");

  /** What a stop for it is called. */
  final String exceptionId;

  ExceptionFilter(String exceptionId) {
    this.exceptionId = exceptionId;
  }

  /** Its name in the protocol, and in the keys of its words. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
