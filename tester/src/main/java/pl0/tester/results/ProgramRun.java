package pl0.tester.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.running.Console;
import pl0.base.running.Engine;
import pl0.base.running.Failure;
import pl0.base.running.Output;
import pl0.base.running.Program;
import pl0.base.running.StreamOutput;
import pl0.tester.results.TestResult.Status;

/**
 * What a program did in a run within this JVM.
 *
 * @param error what kept it from running, or ended it
 */
public record ProgramRun(String output, int status, @Nullable Failure error, Ending ending) {
  public enum Ending {
    BY_ITSELF,
    OUT_OF_STEPS,
    OUT_OF_TIME,
    TOO_MUCH_OUTPUT
  }

  /** Only a run that has a step limit looks at the clock, so this stands for none. */
  public static final long MANY_STEPS = Long.MAX_VALUE - 1;

  private static final int MOST_TRACED_STEPS = 200;
  private static final int MOST_OUTPUT_BYTES = 8 << 20;

  private static final class CutShort extends RuntimeException {
    final Ending why;

    CutShort(Ending why) {
      super(null, null, false, false);
      this.why = why;
    }
  }

  private static final class CappedConsole extends OutputStream implements Console {
    final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    final StreamOutput out = new StreamOutput(this, false);
    final StringJoiner notes = new StringJoiner("\n");
    final InputStream in;
    final long deadline;

    CappedConsole(String input, Duration timeout) {
      in = new ByteArrayInputStream(input.getBytes(UTF_8));
      deadline = System.nanoTime() + timeout.toNanos();
    }

    @Override
    public InputStream in() {
      return in;
    }

    @Override
    public StreamOutput out() {
      return out;
    }

    @Override
    public void note(String line) {
      notes.add(line);
    }

    @Override
    public void checkIn() {
      if (System.nanoTime() - deadline > 0) {
        throw new CutShort(Ending.OUT_OF_TIME);
      }
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] more, int start, int length) {
      if (bytes.size() + length > MOST_OUTPUT_BYTES) {
        throw new CutShort(Ending.TOO_MUCH_OUTPUT);
      }
      bytes.write(more, start, length);
    }
  }

  public static ProgramRun of(
      Program program,
      String input,
      @Nullable Boolean showsStores,
      long maxSteps,
      Duration timeout) {
    CappedConsole console = new CappedConsole(input, timeout);
    try {
      Program.Result result =
          program.run(
              console,
              new Program.Options(
                  showsStores,
                  false,
                  maxSteps,
                  maxSteps == MANY_STEPS ? Engine.AUTO : Engine.INTERPRETER));
      console.out.flush();
      boolean hitLimit =
          result.failure() != null && result.failure().message().key().equals("vm.step-limit");
      return new ProgramRun(
          Output.decode(console.bytes.toByteArray()),
          result.status(),
          result.failure(),
          hitLimit ? Ending.OUT_OF_STEPS : Ending.BY_ITSELF);
    } catch (CutShort e) {
      return new ProgramRun(Output.decode(console.bytes.toByteArray()), 0, null, e.why);
    }
  }

  /** The first steps of a run, as {@code pl0 run --trace} shows them. */
  public static String traceOf(Program program, String input) {
    CappedConsole console = new CappedConsole(input, Duration.ofMinutes(1));
    var unused =
        program.run(
            console, new Program.Options(false, true, MOST_TRACED_STEPS, Engine.INTERPRETER));
    return console.notes.toString();
  }

  /** Why it is no use to look at the rest; null if it ended by itself. */
  public @Nullable TestResult whyCutShort(String name, Duration timeout) {
    return switch (ending) {
      case BY_ITSELF -> null;
      case OUT_OF_STEPS -> TestResult.of(name, Status.FAILED, "test.endless");
      case OUT_OF_TIME -> TestResult.of(name, Status.TIMEOUT, "test.timeout", secondsOf(timeout));
      case TOO_MUCH_OUTPUT ->
          TestResult.of(name, Status.FAILED, "test.too-much-output", MOST_OUTPUT_BYTES >> 20);
    };
  }

  public static String secondsOf(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString();
  }

  /** What it printed, split at white space. */
  public List<String> words() {
    return output.isBlank() ? List.of() : List.of(output.strip().split("\\s+", -1));
  }

  /** The line of the source at which it failed, from 1; null if it did not fail in a text. */
  public @Nullable Integer failingLine() {
    return error != null && error.position() instanceof Failure.InText text ? text.line() : null;
  }

  /** How it ended, in words. */
  public Message describeEnd() {
    return describeEnd("test.line");
  }

  /** {@code lineKey} says whose line it is. */
  public Message describeEnd(String lineKey) {
    if (error == null) {
      return Message.of("test.ends-with", status);
    }
    Message place =
        error.position() instanceof Failure.InText text
            ? Message.of(lineKey, text.line())
            : ((Failure.InBytes) error.position()).place();
    return Message.of(
        error.code() == null ? "test.fails-at" : "test.has-error",
        place,
        error.message(),
        error.code());
  }
}
