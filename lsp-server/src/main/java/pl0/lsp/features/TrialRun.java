package pl0.lsp.features;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.language.Snapshot;
import pl0.base.messages.Message;
import pl0.base.running.Console;
import pl0.base.running.Engine;
import pl0.base.running.Failure;
import pl0.base.running.Program;
import pl0.base.running.StreamOutput;

/** Runs a short program inside the server, for editors that have no Run command of their own. */
public final class TrialRun extends ByteArrayOutputStream implements Console {
  private static final Program.Options LIMITS =
      new Program.Options(null, false, 50_000_000, Engine.INTERPRETER);
  private static final int LONGEST_OUTPUT = 2000;

  private final StreamOutput output = new StreamOutput(this, false);

  private TrialRun() {}

  /** What the program prints and how it ends, as a text for the user. */
  public static String of(Snapshot snapshot) {
    if (!snapshot.errors().isEmpty()) {
      Diagnostic error = snapshot.errors().get(0);
      int line = snapshot.source().lineOf(error.span().start()) + 1;
      return Message.text("lsp.has-errors", line, error.fullMessage());
    }
    TrialRun run = new TrialRun();
    Failure failure = snapshot.program("").run(run, LIMITS).failure();
    run.output.flush();
    String printed =
        run.toString(UTF_8).stripTrailing() + (run.size() < LONGEST_OUTPUT ? "" : " ...");
    if (failure != null && failure.position() instanceof Failure.InText at) {

      return (printed + "\n" + Message.of("lsp.run-time-error", at.line(), failure.message()))
          .strip();
    }
    return printed.isEmpty() ? Message.text("lsp.no-output") : printed;
  }

  @Override
  public synchronized void write(byte[] bytes, int start, int length) {
    super.write(bytes, start, Math.min(length, LONGEST_OUTPUT - size()));
  }

  @Override
  public InputStream in() {
    return InputStream.nullInputStream();
  }

  @Override
  public StreamOutput out() {
    return output;
  }
}
