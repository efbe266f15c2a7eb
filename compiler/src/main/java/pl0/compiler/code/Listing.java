package pl0.compiler.code;

import java.util.Locale;
import java.util.function.Consumer;
import pl0.compiler.diagnostics.Messages;
import pl0.compiler.text.SourceText;
import pl0.compiler.text.Span;
import pl0.vm.Instruction;

/** P-code laid out for reading. */
public final class Listing {
  private static final int LONGEST_SOURCE = 100;

  private Listing() {}

  /** One instruction with its address and its meaning. */
  public static String row(int address, Instruction instruction, String meaning) {
    return String.format(Locale.ROOT, "%4d  %-12s ; %s", address, instruction, meaning);
  }

  public static String row(Compiled compiled, int address) {
    return row(address, compiled.code().get(address), compiled.explain(address));
  }

  /** The comment that shows a source line above its code. */
  public static String sourceRow(SourceText source, int line) {
    Span span = source.line(line);
    boolean isLong = span.length() > LONGEST_SOURCE;
    String text =
        source.slice(isLong ? new Span(span.start(), span.start() + LONGEST_SOURCE) : span);
    return "; " + (line + 1) + ": " + Messages.printable(text.strip()) + (isLong ? "..." : "");
  }

  /** Source lines are comments in it, so a listing is itself a P-code file. */
  public static void write(Compiled compiled, SourceText source, Consumer<String> lines) {
    int shownLine = -1;
    for (int address = 0; address < compiled.code().size(); address++) {
      int line = source.lineOf(compiled.map().origin(address).statement().start());
      if (line != shownLine) {
        lines.accept(sourceRow(source, line));
      }
      shownLine = line;
      lines.accept(row(compiled, address));
    }
  }
}
