package pl0.cli;

/** A command line that cannot be carried out. The message is for the user. */
final class UsageError extends RuntimeException {
  UsageError(String message) {
    super(message);
  }
}
