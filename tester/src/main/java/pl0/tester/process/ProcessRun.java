package pl0.tester.process;

import java.time.Duration;
import java.util.List;

/**
 * One run of a student's program.
 *
 * @param command its words, with the paths as the user would type them
 * @param status its exit status, if it ended by itself
 * @param out what it printed on stdout, and {@code err} what on stderr
 */
@SuppressWarnings("ArrayRecordComponent") // Runs are never compared.
public record ProcessRun(
    List<String> command,
    String stdin,
    Ending ending,
    int status,
    byte[] out,
    byte[] err,
    Duration time) {
  public enum Ending {
    BY_ITSELF,
    CRASHED,
    OUT_OF_TIME,
    TOO_MUCH_OUTPUT
  }

  /** When a run is stopped. The bytes count all that it prints and writes. */
  public record Bounds(Duration time, int bytes) {}
}
