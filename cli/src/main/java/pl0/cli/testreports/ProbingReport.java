package pl0.cli.testreports;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.tester.probing.CannotConnect;
import pl0.tester.probing.Stage;
import pl0.tester.process.CommandWords;
import pl0.tester.process.PrintedText;
import pl0.tester.process.ProcessRun;

/** The lines that tell what probing has found, or why it had to stop. */
public final class ProbingReport {
  private static final int MOST_LINES = 24;

  private ProbingReport() {}

  public static List<String> found(Stage stage, List<Message> description) {
    return Stream.concat(
            Stream.of(Message.text("test.heading." + stage)),
            description.stream().map(line -> "  " + UserText.printable(line.toString())))
        .toList();
  }

  /** What was run, what came back, and what to try. */
  public static List<String> stopped(CannotConnect stop) {
    List<String> lines = new ArrayList<>();
    TextTestReport.section(Message.of("test.stop.program"), stop.program, MOST_LINES, lines);
    for (ProcessRun run : stop.runs) {
      String command = CommandWords.join(run.command());
      TextTestReport.section(Message.of("test.stop.command"), command, MOST_LINES, lines);
      TextTestReport.section(Message.of("test.stop.stdin"), run.stdin(), MOST_LINES, lines);
      TextTestReport.section(
          Message.of("test.stop.answer", endOf(run)), answerOf(run), MOST_LINES + 1, lines);
    }
    TextTestReport.section(Message.of("test.stop.files"), String.join(", ", stop.files), 1, lines);
    lines.add(stop.advice.toString());
    return lines;
  }

  private static Message endOf(ProcessRun run) {
    return switch (run.ending()) {
      case BY_ITSELF, CRASHED -> Message.of("test.stop.status", run.status());
      case OUT_OF_TIME, TOO_MUCH_OUTPUT -> Message.of("test.stop.no-end");
    };
  }

  /** Of a long answer it keeps both ends, since an error may stand at either. */
  private static String answerOf(ProcessRun run) {
    List<String> lines =
        (PrintedText.of(run.out()) + "\n" + PrintedText.of(run.err()))
            .lines()
            .filter(line -> !line.isBlank())
            .toList();
    if (lines.size() <= MOST_LINES) {
      return lines.isEmpty() ? Message.text("test.nothing") : String.join("\n", lines);
    }
    return String.join("\n", lines.subList(0, MOST_LINES / 2))
        + "\n...\n"
        + String.join("\n", lines.subList(lines.size() - MOST_LINES / 2, lines.size()));
  }
}
