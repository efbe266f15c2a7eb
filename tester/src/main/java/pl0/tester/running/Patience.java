package pl0.tester.running;

import java.time.Duration;
import java.util.stream.Stream;
import pl0.tester.process.ProcessRun;

/**
 * Decides how long a run may take. A compiler that hangs on one program mostly hangs on many, and
 * the user should not wait out the whole time limit for each. So only the first hangs get all of
 * it. After those, a run gets many times as long as the slowest one that has ended.
 */
public final class Patience {
  private static final int HANGS_WITH_FULL_TIME = 2;
  private static final int TIMES_THE_SLOWEST = 10;

  private final Duration timeout;
  private Duration slowest = Duration.ZERO;
  private int hangs;

  public Patience(Duration timeout) {
    this.timeout = timeout;
  }

  public Duration timeout() {
    return timeout;
  }

  public synchronized Duration limit() {
    Duration shortened =
        Duration.ofSeconds(1 + slowest.multipliedBy(TIMES_THE_SLOWEST).toSeconds());
    return hangs < HANGS_WITH_FULL_TIME || shortened.compareTo(timeout) > 0 ? timeout : shortened;
  }

  public void learnFrom(Transcript transcript) {
    Stream.ofNullable(transcript.vm()).forEach(this::learnFrom);
    learnFrom(transcript.compiler());
  }

  private synchronized void learnFrom(ProcessRun run) {
    if (run.ending() == ProcessRun.Ending.OUT_OF_TIME) {
      hangs++;
    } else if (run.ending() != ProcessRun.Ending.TOO_MUCH_OUTPUT
        && run.time().compareTo(slowest) > 0) {
      slowest = run.time();
    }
  }
}
