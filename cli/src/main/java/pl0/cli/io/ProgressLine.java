package pl0.cli.io;

import java.time.Duration;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.work.Progress;

/** Shows progress on stderr. A job that ends within a second shows none. */
public final class ProgressLine implements Progress {
  private static final Duration QUIET = Duration.ofSeconds(1);
  private static final Duration BETWEEN_REDRAWS = Duration.ofMillis(100);
  private static final Duration BETWEEN_LOG_LINES = Duration.ofSeconds(3);

  private final Streams streams;
  private final boolean writesLog;
  private long nextTime;

  private ProgressLine(Streams streams, boolean writesLog) {
    this.streams = streams;
    this.writesLog = writesLog;
    nextTime = System.nanoTime() + (streams.errIsTerminal() ? QUIET : BETWEEN_LOG_LINES).toNanos();
  }

  /** Shows one line that is drawn again and again, and nothing where stderr is no terminal. */
  public static Progress onTerminal(Streams streams) {
    return new ProgressLine(streams, false);
  }

  /** Where stderr is no terminal, it writes a line now and then, so that CI shows signs of life. */
  public static Progress everywhere(Streams streams) {
    return new ProgressLine(streams, true);
  }

  @Override
  public void show(Message step) {
    long now = System.nanoTime();
    if (now - nextTime < 0) {
      return;
    }
    if (streams.errIsTerminal()) {
      streams.showProgress(UserText.printable(step.toString()));
      nextTime = now + BETWEEN_REDRAWS.toNanos();
    } else if (writesLog) {
      streams.flush();
      streams.complain(step);
      nextTime = now + BETWEEN_LOG_LINES.toNanos();
    }
  }

  @Override
  public void clear() {
    streams.clearProgress();
  }
}
