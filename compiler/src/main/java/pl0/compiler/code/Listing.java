package pl0.compiler.code;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.text.SourceText;
import pl0.base.text.Span;

/** Code laid out for reading. */
public final class Listing {
  private static final int LONGEST_SOURCE = 100;

  /** An instruction, or with no index, the source line that the next ones came from. */
  public record Line(
      String text, @Nullable Integer index, @Nullable String help, Span span, Span statement) {}

  private Listing() {}

  public static String row(int address, Object instruction, Message meaning) {
    return String.format(Locale.ROOT, "%4d  %-12s ; %s", address, instruction, meaning);
  }

  /** Source lines are comments, so a listing of P-code is itself a P-code file. */
  public static Stream<Line> lines(GeneratedCode code, SourceText source) {
    IntUnaryOperator lineOf =
        index -> index < 0 ? -1 : source.lineOf(code.map().origin(index).statement().start());
    return IntStream.range(0, code.size())
        .boxed()
        .flatMap(
            index -> {
              SourceMap.Origin origin = code.map().origin(index);
              Line instruction =
                  new Line(
                      code.row(index), index, code.help(index), origin.span(), origin.statement());
              int line = lineOf.applyAsInt(index);
              return line == lineOf.applyAsInt(index - 1)
                  ? Stream.of(instruction)
                  : Stream.of(sourceLine(source, line), instruction);
            });
  }

  private static Line sourceLine(SourceText source, int line) {
    Span span = source.line(line);
    boolean isLong = span.length() > LONGEST_SOURCE;
    String text =
        source.slice(isLong ? new Span(span.start(), span.start() + LONGEST_SOURCE) : span);
    String shown = UserText.printable(text.strip()) + (isLong ? "..." : "");
    return new Line("; " + (line + 1) + ": " + shown, null, null, span, span);
  }

  /**
   * The debugger runs our P-code, whose addresses match those of other code only at statement
   * starts.
   */
  public static IntFunction<@Nullable Integer> debuggerAddresses(
      GeneratedCode shown, GeneratedPcode compiled) {
    if (shown instanceof GeneratedPcode) {
      return index -> index;
    }
    Map<Span, Integer> stops = new HashMap<>();
    for (int address = 0; address < compiled.size(); address++) {
      SourceMap.Origin origin = compiled.map().origin(address);
      if (origin.isStop()) {
        stops.putIfAbsent(origin.statement(), address);
      }
    }
    return index ->
        shown.map().origin(index).isStop()
            ? stops.get(shown.map().origin(index).statement())
            : null;
  }
}
