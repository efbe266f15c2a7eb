package pl0.cli.io;

/** Exit statuses, beside those of run-time errors. */
public final class ExitStatus {
  public static final int SUCCESS = 0;
  public static final int SOURCE_ERRORS = 1;
  public static final int USAGE = 2;
  public static final int INTERNAL_ERROR = 70;

  /** What a shell reports for any program that a closed pipe ends. */
  public static final int BROKEN_PIPE = 141;

  private ExitStatus() {}
}
