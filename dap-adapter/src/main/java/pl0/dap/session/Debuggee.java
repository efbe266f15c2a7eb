package pl0.dap.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.compiler.Analysis;
import pl0.compiler.Executable;
import pl0.compiler.code.SourceMap;
import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.diagnostics.Messages;
import pl0.compiler.names.Place;
import pl0.compiler.settings.Configuration;
import pl0.compiler.settings.Layer;
import pl0.compiler.settings.ProjectFiles;
import pl0.compiler.text.SourceText;
import pl0.compiler.text.Span;
import pl0.compiler.text.TextFile;
import pl0.compiler.text.UnreadableFile;
import pl0.vm.Instruction;
import pl0.vm.PcodeFile;
import pl0.vm.cl0.Cl0File;

/** A program that is loaded for debugging, and the places in it at which a debugger can stop. */
public final class Debuggee {
  private static final int MOST_ERRORS_SHOWN = 10;

  private final Path path;
  private final Executable executable;
  private final boolean tracesStores;
  private final BitSet stops = new BitSet();

  private Debuggee(Path path, Executable executable, boolean tracesStores) {
    this.path = path;
    this.executable = executable;
    this.tracesStores = tracesStores;
    SourceMap map = executable.map();
    for (int address = 0; address < executable.code().size(); address++) {
      stops.set(address, map == null || map.origin(address).isStop());
    }
  }

  public static Debuggee load(Path path, Layer flags, Layer editor) {
    if (Cl0File.isItsName(path.toString())) {
      throw new DebugError(
          "a .cl0 file cannot be debugged; debug its source, or use `pl0 run --trace`");
    }
    try {
      SourceText source = SourceText.of(TextFile.read(path, null).text());
      if (Executable.isPcodeName(path.toString())) {
        return new Debuggee(path, Executable.ofPcode(source), false);
      }
      Analysis analysis =
          Analysis.of(source, new Configuration(flags, new ProjectFiles().of(path), editor));
      if (!analysis.errors().isEmpty()) {
        throw new DebugError(describeErrors(path, analysis));
      }
      return new Debuggee(path, Executable.of(analysis), analysis.settings().tracesStores());
    } catch (UnreadableFile e) {
      throw new DebugError(e.getMessage());
    } catch (PcodeFile.Malformed e) {
      throw new DebugError(
          path.getFileName() + ":" + (e.line() + 1) + ": error: " + e.getMessage());
    }
  }

  private static String describeErrors(Path path, Analysis analysis) {
    List<Diagnostic> errors = analysis.errors();
    StringBuilder text =
        new StringBuilder(
            "The program cannot run, because it has "
                + (errors.size() == 1 ? "an error:" : errors.size() + " errors:"));
    for (Diagnostic error : errors.subList(0, Math.min(errors.size(), MOST_ERRORS_SHOWN))) {
      int start = error.span().start();
      text.append(
          String.format(
              "\n%s:%d:%d: %s [%s]",
              path.getFileName(),
              analysis.source().lineOf(start) + 1,
              analysis.source().characterColumnOf(start) + 1,
              error.fullMessage(),
              error.code()));
    }
    return text.toString();
  }

  public Path path() {
    return path;
  }

  public boolean isFile(Path other) {
    try {
      return Files.isSameFile(path, other);
    } catch (IOException e) {
      return false;
    }
  }

  public Executable executable() {
    return executable;
  }

  public List<Instruction> code() {
    return executable.code();
  }

  public SourceText source() {
    return executable.source();
  }

  boolean tracesStores() {
    return tracesStores;
  }

  /** The addresses at which a statement starts; in a P-code file, all. */
  BitSet stops() {
    return stops;
  }

  /** The text of the statement that an instruction belongs to. */
  public Span statementAt(int address) {
    SourceMap map = executable.map();
    return map != null ? map.origin(address).statement() : executable.spanOf(address);
  }

  /** The routine that an instruction belongs to; null in a P-code file. */
  @Nullable Place placeAt(int address) {
    SourceMap map = executable.map();
    return map != null ? map.origin(address).unit().place() : null;
  }

  /** The statements that start in a range of the text, in order. */
  public List<Span> statementsIn(Span range) {
    return stops.stream()
        .mapToObj(this::statementAt)
        .filter(span -> range.touches(span.start()))
        .distinct()
        .sorted(Comparator.comparingInt(Span::start))
        .toList();
  }

  /**
   * The addresses of the statement that is at a position, or else of the next one. A for loop has
   * two.
   */
  int[] stopsFrom(int offset) {
    int lineStart = source().line(source().lineOf(offset)).start();
    for (Span statement : statementsIn(new Span(lineStart, source().length()))) {
      if (statement.end() > offset || statement.start() >= offset) {
        return stops.stream()
            .filter(address -> statementAt(address).start() == statement.start())
            .toArray();
      }
    }
    throw new DebugError("no statement follows this position");
  }

  /** The address of the {@code int} of each procedure with a name. */
  int[] startsOf(String name) {
    SourceMap map = executable.map();
    String bareName = name.strip().replace("()", "");
    int[] starts =
        map == null
            ? new int[0]
            : map.units().stream()
                .filter(unit -> unit.name().equalsIgnoreCase(bareName))
                .mapToInt(unit -> unit.own().from())
                .toArray();
    if (starts.length == 0) {
      throw new DebugError("there is no procedure " + Messages.quote(bareName));
    }
    return starts;
  }
}
