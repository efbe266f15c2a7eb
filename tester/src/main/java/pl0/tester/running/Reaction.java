package pl0.tester.running;

import java.util.List;
import java.util.regex.Pattern;
import pl0.tester.process.ProcessRun;
import pl0.tester.profile.ErrorMarks;

/**
 * How a compiler took a program.
 *
 * @param complaints the lines of its error messages
 */
public record Reaction(Kind kind, List<String> complaints) {
  public enum Kind {
    ACCEPTED,
    REFUSED,
    CRASHED,
    HUNG,
    FLOODED
  }

  public static Reaction of(ErrorMarks marks, Transcript transcript, Source source) {
    ProcessRun run = transcript.compiler();
    boolean endsAsUsual = endOf(run).equals(marks.usualEnd());
    if (!endsAsUsual && run.ending() == ProcessRun.Ending.TOO_MUCH_OUTPUT) {
      return new Reaction(Kind.FLOODED, List.of());
    }
    // Many compilers echo the source, and a variable may well be called `error`.
    boolean mayEchoTheWord = Pattern.compile(marks.complaint()).matcher(source.text()).find();
    List<String> complaints =
        mayEchoTheWord ? List.of() : marks.complaintsIn(transcript.compilerText());
    if (!endsAsUsual && run.ending() != ProcessRun.Ending.BY_ITSELF) {
      boolean hasCrashed = run.ending() == ProcessRun.Ending.CRASHED;
      return new Reaction(hasCrashed ? Kind.CRASHED : Kind.HUNG, complaints);
    }
    // A status that is not 0 even for a correct program is an accident, as of `void main`.
    boolean statusTells = !marks.usualEnd().matches("-?[1-9]\\d*");
    boolean refuses = !complaints.isEmpty() || (statusTells && !endsAsUsual && run.status() != 0);
    return new Reaction(refuses ? Kind.REFUSED : Kind.ACCEPTED, complaints);
  }

  /** How a run ended, in the words of {@link ErrorMarks#usualEnd}. */
  public static String endOf(ProcessRun run) {
    return switch (run.ending()) {
      case BY_ITSELF -> Integer.toString(run.status());
      case CRASHED -> ErrorMarks.CRASH;
      case OUT_OF_TIME, TOO_MUCH_OUTPUT -> ErrorMarks.ENDLESS;
    };
  }

  public boolean accepts() {
    return kind == Kind.ACCEPTED;
  }
}
