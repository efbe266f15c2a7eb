package pl0.cli.testreports;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.cli.io.Palette;
import pl0.cli.io.Streams;
import pl0.tester.results.Evidence;
import pl0.tester.results.Outputs;
import pl0.tester.results.TestResult;
import pl0.tester.results.TestResult.Status;

/** For people: each case that did not simply pass, one for each bug, and then the counts. */
public record TextTestReport(Streams streams, Outputs outputs) implements TestReport {
  private static final int MOST_LINES = 12;
  private static final int MOST_PROGRAM_LINES = 200;

  @Override
  public void add(TestResult result) {
    boolean simplyPassed =
        result.status() == Status.PASSED && !result.message().key().startsWith("test.updated");
    if (simplyPassed || result.sameAs() != null) {
      return;
    }
    Palette palette = streams.outPalette();
    String label = Message.text("test.status." + result.status());
    streams.println(
        (result.status().isBad() ? palette.bad(label) : label)
            + " "
            + UserText.printable(result.name() + ": " + result.message()));
    List<String> details = details(result.evidence(), outputs);
    details.forEach(streams::println);
    if (!details.isEmpty()) {
      streams.println("");
    }
    streams.flush();
  }

  static List<String> details(Evidence evidence, Outputs outputs) {
    List<String> lines = new ArrayList<>();
    section(
        Message.of(evidence.trace() == null ? "test.program" : "test.code"),
        evidence.program(),
        MOST_PROGRAM_LINES,
        lines);
    if (evidence.program() != null || evidence.actual() != null) {
      section(Message.of("test.input"), evidence.input(), MOST_LINES, lines);
    }
    if (evidence.program() != null
        && evidence.expected() != null
        && evidence.actual() != null
        && !evidence.expected().equals(evidence.actual())) {
      section(Message.of("test.expected"), orNothing(evidence.expected()), MOST_LINES, lines);
      section(Message.of("test.actual"), orNothing(evidence.actual()), MOST_LINES, lines);
    } else if (evidence.expected() != null && evidence.actual() != null) {
      section(
          Message.of("test.diff"),
          String.join("\n", outputs.diff(evidence.expected(), evidence.actual())),
          MOST_PROGRAM_LINES,
          lines);
    }
    section(
        Message.of("test.first-wrong-step"),
        evidence.firstWrongStep() == null ? null : evidence.firstWrongStep().toString(),
        MOST_LINES,
        lines);
    section(Message.of("test.trace"), evidence.trace(), MOST_PROGRAM_LINES, lines);
    section(
        Message.of(evidence.trace() == null ? "test.log" : "test.machine-log"),
        evidence.log(),
        MOST_LINES,
        lines);
    return lines;
  }

  private static String orNothing(String output) {
    return output.isBlank() ? Message.text("test.nothing") : output;
  }

  static void section(Message title, @Nullable String text, int most, List<String> lines) {
    if (text == null || text.isBlank()) {
      return;
    }
    List<String> shown = text.lines().limit(most + 1L).toList();
    lines.add("  " + title);
    for (int i = 0; i < shown.size(); i++) {
      String line = shown.get(i);
      lines.add(
          "    "
              + (i == most
                  ? "..."
                  : UserText.printable(line.substring(0, Math.min(line.length(), 300)))));
    }
  }

  @Override
  public void finish(Map<Status, Integer> counts) {
    StringJoiner parts = new StringJoiner(", ");
    counts.forEach((status, count) -> parts.add(Message.text("test.count." + status, count)));
    int total = counts.values().stream().mapToInt(count -> count).sum();
    String summary = Message.counted("test.summary", total, parts).toString();
    streams.println(
        counts.keySet().stream().anyMatch(Status::isBad)
            ? streams.outPalette().bad(summary)
            : streams.outPalette().good(summary));
  }
}
