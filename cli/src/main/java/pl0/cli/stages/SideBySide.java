package pl0.cli.stages;

import java.util.List;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.cli.io.SourceExcerpt;
import pl0.cli.io.Streams;
import pl0.tester.comparing.CodeLine;
import pl0.tester.comparing.Comparison;

/** Prints a student's code beside ours, under the source lines that it is for. */
public record SideBySide(
    Comparison comparison, SourceText source, String sourceName, Streams streams) {
  private static final int COLUMN = 32;

  public void print() {
    streams.println(
        "  " + padded(Message.text("test.compare.theirs")) + Message.text("test.compare.ours"));
    int lastLine = -1;
    for (Comparison.Pair pair : comparison.pairs) {
      int line = source.lineOf(comparison.sourceOf(pair).start());
      if (line != lastLine) {
        streams.println("; " + (line + 1) + ": " + textOf(line));
      }
      lastLine = line;
      String mark =
          !pair.differs()
              ? " "
              : pair.theirs() == Comparison.NONE ? "-" : pair.ours() == Comparison.NONE ? "+" : "!";
      String row =
          (mark
                  + " "
                  + padded(cell(comparison.theirs, pair.theirs()))
                  + cell(comparison.ours, pair.ours()))
              .stripTrailing();
      streams.println(pair.differs() ? streams.outPalette().bad(row) : row);
    }
    streams.println("");
    comparison.pairs.stream()
        .filter(Comparison.Pair::differs)
        .findFirst()
        .ifPresentOrElse(
            this::printFirst, () -> streams.println(Message.text("test.compare.same")));
  }

  private void printFirst(Comparison.Pair first) {
    int start = comparison.sourceOf(first).start();
    CodeLine theirs =
        first.theirs() == Comparison.NONE ? null : comparison.theirs.get(first.theirs());
    String ours =
        first.ours() == Comparison.NONE
            ? null
            : UserText.quote(comparison.ours.get(first.ours()).text());
    Message what =
        theirs == null
            ? Message.of("test.compare.missing", ours)
            : Message.of(
                ours == null ? "test.compare.surplus" : "test.compare.other",
                theirs.address(),
                UserText.quote(theirs.text()),
                ours);
    streams.println(
        Message.counted("test.compare.differences", comparison.differences(), what).toString());
    streams.println(
        UserText.printable(sourceName)
            + ":"
            + (source.lineOf(start) + 1)
            + ": "
            + textOf(source.lineOf(start)));
  }

  private String textOf(int line) {
    Span span = source.line(line);
    return UserText.printable(
        source.slice(new Span(span.start(), Math.min(span.end(), span.start() + 100))).strip());
  }

  private static String cell(List<CodeLine> lines, int index) {
    return index == Comparison.NONE
        ? ""
        : "%4s  %s"
            .formatted(lines.get(index).address(), UserText.printable(lines.get(index).text()));
  }

  private static String padded(String text) {
    return text + " ".repeat(Math.max(1, COLUMN - SourceExcerpt.columns(text)));
  }
}
