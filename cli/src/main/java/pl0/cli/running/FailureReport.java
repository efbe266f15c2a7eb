package pl0.cli.running;

import java.util.List;
import pl0.base.messages.Message;
import pl0.base.running.Failure;
import pl0.base.running.Program;
import pl0.base.running.ProgramHasErrors;
import pl0.cli.io.SourceExcerpt;
import pl0.cli.io.Streams;

/** Prints why a program could not run or go on, on stderr. */
public final class FailureReport {
  private static final int INNERMOST_CALLS = 8;
  private static final int OUTERMOST_CALLS = 3;

  /** In a binary file, one wrong byte can make everything after it wrong. */
  private static final int MOST_BINARY_ERRORS = 20;

  private FailureReport() {}

  public static void printErrors(ProgramHasErrors program, Streams streams) {
    List<Failure> errors = program.errors;
    boolean isBinary = errors.get(0).position() instanceof Failure.InBytes;
    int shown = isBinary ? Math.min(errors.size(), MOST_BINARY_ERRORS) : errors.size();
    streams.flush();
    for (Failure error : errors.subList(0, shown)) {
      String text = SourceExcerpt.renderError(program.file, error, "cli.severity.ERROR", streams);
      streams.err().print(text + (isBinary || error.code() != null ? "\n" : ""));
    }
    if (shown < errors.size()) {
      streams.err().print(Message.text("cli.more-errors", errors.size() - shown) + "\n");
    }
  }

  /** With the calls that led there. It prints nothing for a run that ended well. */
  public static void printRunTimeError(String file, Program.Result result, Streams streams) {
    if (result.failure() == null || result.calls() == null) {
      return;
    }
    StringBuilder text = new StringBuilder();
    text.append(SourceExcerpt.renderError(file, result.failure(), "cli.run-time-error", streams));
    text.append(Message.of("cli.call-stack")).append('\n');
    int hidden = result.callCount() - INNERMOST_CALLS - OUTERMOST_CALLS;
    for (int i = 0; i < result.callCount(); i++) {
      if (i == INNERMOST_CALLS && hidden > 1) {
        text.append("  ").append(Message.of("cli.more-calls", hidden)).append('\n');
        i += hidden;
      }
      Program.Call call = result.calls().apply(i);
      Object place =
          call.position() instanceof Failure.InText at
              ? SourceExcerpt.location(file, at.source(), at.span().start())
              : ((Failure.InBytes) call.position()).place();
      text.append("  ").append(Message.of("cli.call", call.routine(), place)).append('\n');
    }
    streams.err().print(text);
  }
}
