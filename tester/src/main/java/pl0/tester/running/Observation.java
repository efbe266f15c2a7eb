package pl0.tester.running;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.UserError;
import pl0.tester.process.PrintedText;
import pl0.tester.process.ProcessRun;
import pl0.tester.profile.CodeMarks;
import pl0.tester.profile.OutputMarks;
import pl0.tester.profile.Profile;

/** A transcript, read with the help of the compiler's profile. */
public record Observation(Profile profile, Transcript transcript, Reaction reaction) {
  private static final int LONGEST_LOG = 1500;
  private static final int MOST_COMPLAINTS = 5;

  public static Observation of(Profile profile, Transcript transcript, Source source) {
    return new Observation(profile, transcript, Reaction.of(profile.errors(), transcript, source));
  }

  /** The values that the student's own machine printed; null if the profile cannot find any. */
  public @Nullable List<String> values() {
    OutputMarks marks = profile.output();
    return marks == null ? null : marks.valuesIn(transcript.text(marks.place().channel()));
  }

  /** Whether the compiler has produced anything, right or wrong. Of a parser, nothing is asked. */
  public boolean hasResult() {
    if (!profile.hasResults()) {
      return true;
    }
    List<String> values = values();
    if (transcript.vm() != null || (values != null && !values.isEmpty())) {
      return true;
    }
    CodeMarks marks = profile.code();
    try {
      return values == null && marks != null && new StudentCode(marks, transcript).isThere();
    } catch (UserError e) {
      return false;
    }
  }

  /** The part of what was printed that best explains a failure; null if nothing was printed. */
  public @Nullable String log() {
    boolean wasRefused = reaction.kind() == Reaction.Kind.REFUSED;
    if (wasRefused && !reaction.complaints().isEmpty()) {
      String lines =
          String.join("\n", reaction.complaints().stream().limit(MOST_COMPLAINTS).toList());
      return lines.substring(0, Math.min(lines.length(), LONGEST_LOG));
    }
    ProcessRun run = transcript.vm() != null ? transcript.vm() : transcript.compiler();
    String log = endOf(PrintedText.of(run.err()), 10);
    log = log.isBlank() ? endOf(PrintedText.of(run.out()), 3) : log;
    return log.isBlank() ? null : log;
  }

  /** A compiler that echoes its source says what is wrong only after that. */
  private static String endOf(String text, int mostLines) {
    List<String> lines =
        text.substring(Math.max(0, text.length() - LONGEST_LOG))
            .lines()
            .filter(line -> !line.isBlank())
            .toList();
    return String.join("\n", lines.subList(Math.max(0, lines.size() - mostLines), lines.size()));
  }
}
