package pl0.voidlang.running;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.running.Console;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.voidlang.runtime.Host;
import pl0.voidlang.runtime.Site;

/** Connects a run to a console, and counts its steps. */
final class ConsoleHost implements Host {

  private static final int STATEMENTS_PER_CHECK = 256;

  private final Console console;
  private final long maxSteps;

  /** The text whose statements are traced, if they are. */
  private final @Nullable SourceText traced;

  private final Supplier<@Nullable String> lines;
  private long steps;
  private volatile boolean isInterrupted;

  ConsoleHost(
      Console console,
      Supplier<@Nullable String> lines,
      long maxSteps,
      @Nullable SourceText traced) {
    this.console = console;
    this.lines = lines;
    this.maxSteps = maxSteps;
    this.traced = traced;
  }

  @Override
  public void print(String line) {
    console.out().writeText(line + "\n");
  }

  @Override
  public @Nullable String readLine(Site site) {
    console.beforeRead(null);
    return lines.get();
  }

  @Override
  public void step(Site site) {
    if (isInterrupted) {
      throw new Outcome.Stopped(site, Message.of("void.run.interrupted"));
    }
    if (site.kind() != Site.Kind.STATEMENT) {
      return;
    }
    if (steps % STATEMENTS_PER_CHECK == 0) {
      console.checkIn();
    }
    if (steps++ == maxSteps) {
      throw new Outcome.Stopped(site, Message.of("void.run.step-limit", maxSteps));
    }
    if (traced != null) {
      int line = traced.lineOf(site.span().start());
      Span start =
          new Span(site.span().start(), Math.min(site.span().end(), traced.line(line).end()));
      console.note("%4d  %s".formatted(line + 1, UserText.printable(traced.slice(start))));
    }
  }

  /** Another thread may call this. */
  void interrupt() {
    isInterrupted = true;
  }

  void startAgain() {
    isInterrupted = false;
    steps = 0;
  }
}
