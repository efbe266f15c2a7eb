package pl0.dap.protocol;

import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import pl0.base.messages.Message;

/**
 * Sends what the program prints in few events, and holds back a program that prints without end.
 */
final class ConsoleOutput {
  private static final long INTERVAL_MILLIS = 50;
  private static final int FREE_CHARACTERS = 1 << 20;
  private static final int CHARACTERS_PER_MILLI = 50;

  private final Client client;
  private final StringBuilder pending = new StringBuilder();
  private String category = OutputEventArgumentsCategory.STDOUT;
  private long lastFlush = now();

  /** How much more may be sent at once. It grows back with time. */
  private long allowance = FREE_CHARACTERS;

  private boolean hasWarned;

  ConsoleOutput(Client client) {
    this.client = client;
  }

  /** Where to append text of a category. */
  StringBuilder of(String newCategory) {
    if (!newCategory.equals(category)) {
      // An event costs the client far more than its characters do.
      allowance -= pending.isEmpty() ? 0 : 500;
      flush();
      category = newCategory;
    }
    return pending;
  }

  void say(String newCategory, Message line) {
    of(newCategory).append(line).append('\n');
    flush();
  }

  void flushIfDue() {
    if (now() - lastFlush >= INTERVAL_MILLIS) {
      flush();
    }
    if (millisToWait() > 0 && !hasWarned) {
      hasWarned = true;
      say(OutputEventArgumentsCategory.CONSOLE, Message.of("dap.output-slowed"));
    }
  }

  /** How long the program must wait before it may print more. */
  long millisToWait() {
    return Math.max(0, (pending.length() - allowance) / CHARACTERS_PER_MILLI - (now() - lastFlush));
  }

  void flush() {
    allowance =
        Math.min(FREE_CHARACTERS, allowance + (now() - lastFlush) * CHARACTERS_PER_MILLI)
            - pending.length();
    lastFlush = now();
    if (!pending.isEmpty()) {
      OutputEventArguments event = new OutputEventArguments();
      event.setCategory(category);
      event.setOutput(pending.toString());
      pending.setLength(0);
      client.output(event);
    }
  }

  /** A user who asks for a step should get it at once. */
  void allowMoreAtOnce() {
    allowance = Math.max(allowance, FREE_CHARACTERS / 64);
  }

  private static long now() {
    return System.nanoTime() / 1_000_000;
  }
}
