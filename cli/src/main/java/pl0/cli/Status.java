package pl0.cli;

/** Exit statuses, beside those of run-time errors. */
final class Status {
  static final int SUCCESS = 0;
  static final int SOURCE_ERRORS = 1;
  static final int USAGE = 2;
  static final int INTERNAL_ERROR = 70;

  /** What a shell reports for any program that a closed pipe ends. */
  static final int BROKEN_PIPE = 141;

  private Status() {}
}
