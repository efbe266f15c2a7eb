package pl0.cli.io;

import pl0.base.diagnostics.Severity;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.running.Failure;
import pl0.base.text.SourceText;
import pl0.base.text.Span;

/** Draws a message above its source line, with carets under the place that it is about. */
public final class SourceExcerpt {
  /** A longer line is cut down to this much on each side of the place. */
  private static final int REACH = 80;

  private SourceExcerpt() {}

  public static String render(
      String file, Failure failure, Message kind, Severity severity, Palette palette) {
    String label = kind + (failure.code() != null ? "[" + failure.code() + "]" : "");
    String text =
        palette.of(severity, label)
            + palette.bold(": " + UserText.printable(failure.message().toString()))
            + "\n";
    String gutter = "";
    if (failure.position() instanceof Failure.InText at) {
      gutter = gutter(at.source(), at.span());
      text += excerpt(file, at.source(), at.span(), severity, palette);
    } else if (failure.position() instanceof Failure.InBytes at) {
      text +=
          palette.frame(" --> ")
              + Message.of(
                  "cli.byte-position", UserText.printable(file), at.place(), at.byteIndex())
              + "\n";
      text +=
          at.excerpt() == null
              ? ""
              : palette.frame("  | ") + UserText.printable(at.excerpt()) + "\n";
    }
    String helpMark = gutter + palette.frame(gutter.isEmpty() ? "  = " : " = ");
    return failure.help() == null
        ? text
        : text + helpMark + palette.bold(Message.text("cli.help")) + ": " + failure.help() + "\n";
  }

  /** The same as an error, in the colours of stderr. */
  public static String renderError(String file, Failure failure, String kindKey, Streams streams) {
    return render(file, failure, Message.of(kindKey), Severity.ERROR, streams.errPalette());
  }

  /** {@code file:line:column}, counted from 1. */
  public static String location(String file, SourceText source, int offset) {
    LinesAndColumns at = LinesAndColumns.of(source, Span.at(offset));
    return UserText.printable(file) + ":" + at.line() + ":" + at.column();
  }

  private static String gutter(SourceText source, Span span) {
    return " ".repeat(Integer.toString(source.lineOf(span.start()) + 1).length());
  }

  private static String excerpt(
      String file, SourceText source, Span span, Severity severity, Palette palette) {
    int lineNumber = source.lineOf(span.start());
    Span line = source.line(lineNumber);
    int start = Math.min(span.start(), line.end());
    int from = Math.max(line.start(), start - REACH);
    int to = Math.min(line.end(), start + REACH);
    String before = (from > line.start() ? "..." : "") + shown(source, from, start);
    String marked = shown(source, start, Math.min(span.end(), to));
    String after = shown(source, Math.min(span.end(), to), to) + (to < line.end() ? "..." : "");
    String gutter = gutter(source, span);
    String carets = palette.of(severity, "^".repeat(Math.max(1, columns(marked))));
    return String.join(
        "\n",
        gutter + palette.frame("--> ") + location(file, source, span.start()),
        gutter + palette.frame(" |"),
        palette.frame((lineNumber + 1) + " | ") + before + marked + after,
        gutter + palette.frame(" | ") + " ".repeat(columns(before)) + carets + "\n");
  }

  private static String shown(SourceText source, int from, int to) {
    return UserText.printable(source.slice(new Span(from, to))).replace("\t", "    ");
  }

  /** How wide a terminal draws a text: East Asian characters and emoji take two columns. */
  public static int columns(String text) {
    return text.codePoints()
        .map(c -> Character.getType(c) == Character.NON_SPACING_MARK ? 0 : isWide(c) ? 2 : 1)
        .sum();
  }

  private static boolean isWide(int c) {
    return (c >= 0x1100 && c <= 0x115F)
        || (c >= 0x2E80 && c <= 0xA4CF)
        || (c >= 0xAC00 && c <= 0xD7A3)
        || (c >= 0xF900 && c <= 0xFAFF)
        || (c >= 0xFE30 && c <= 0xFE6F)
        || (c >= 0xFF01 && c <= 0xFF60)
        || (c >= 0xFFE0 && c <= 0xFFE6)
        || (c >= 0x1F300 && c <= 0x1FAFF)
        || c >= 0x20000;
  }
}
