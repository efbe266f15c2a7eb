package pl0.dap.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import pl0.compiler.Analysis;
import pl0.compiler.Executable;
import pl0.compiler.ProgramFile;
import pl0.compiler.code.Listing;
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
  private final byte[] bytes;

  /** Null for a P-code file. */
  private final @Nullable ProgramFile sourceFile;

  private final BitSet stops = new BitSet();

  private Debuggee(
      Path path, byte[] bytes, Executable executable, @Nullable ProgramFile sourceFile) {
    this.path = path;
    this.bytes = bytes;
    this.executable = executable;
    this.sourceFile = sourceFile;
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
      byte[] bytes = TextFile.readBytes(path);
      if (Executable.isPcodeName(path.toString())) {
        return new Debuggee(path, bytes, pcodeIn(bytes, path), null);
      }
      ProgramFile file =
          ProgramFile.decode(
              bytes,
              path.toString(),
              new Configuration(flags, new ProjectFiles().of(path), editor));
      Analysis analysis = file.analysis();
      if (!analysis.errors().isEmpty()) {
        throw new ProgramHasErrors(
            describeErrors(path, analysis),
            path,
            analysis.source(),
            analysis.errors().get(0).span().start());
      }
      return new Debuggee(path, bytes, Executable.of(analysis), file);
    } catch (UnreadableFile e) {
      throw new DebugError(e.getMessage());
    }
  }

  private static Executable pcodeIn(byte[] bytes, Path path) throws UnreadableFile {
    SourceText source =
        SourceText.of(TextFile.readings(bytes, path.toString(), null, null).get(0).text());
    try {
      return Executable.ofPcode(source);
    } catch (PcodeFile.Malformed e) {
      String message = path.getFileName() + ":" + (e.line() + 1) + ": error: " + e.getMessage();
      throw new ProgramHasErrors(message, path, source, source.line(e.line()).start());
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
              Locale.ROOT,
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
    return sourceFile != null && sourceFile.analysis().settings().tracesStores();
  }

  /** What the user should know about a guessed encoding, if anything. */
  public @Nullable String encodingDoubt() {
    return sourceFile != null ? sourceFile.doubt() : null;
  }

  /** Whether the file on disk is no longer the one that runs. */
  public boolean hasChanged() {
    try {
      return !Arrays.equals(bytes, TextFile.readBytes(path));
    } catch (UnreadableFile e) {
      return true;
    }
  }

  /** The main program; null in a P-code file. */
  @Nullable Place main() {
    return sourceFile != null ? sourceFile.analysis().main() : null;
  }

  /** The first instruction at or after a row of the listing that an editor shows. */
  int addressOfRow(int row) {
    if (sourceFile == null) {
      throw new DebugError("a P-code file has no listing of its own");
    }
    Analysis analysis = sourceFile.analysis();
    IntFunction<@Nullable Integer> addressOf =
        Listing.debuggerAddresses(analysis.shownCode(), analysis.compiled());
    List<Listing.Line> rows =
        Listing.lines(analysis.shownCode(), source()).limit(Math.max(0, row) + 2L).toList();
    // A row with a source line is followed by its first instruction.
    Integer index =
        rows.stream()
            .skip(Math.max(0, row))
            .map(Listing.Line::index)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    Integer address = index == null ? null : addressOf.apply(index);
    if (address == null) {
      throw new DebugError(
          index == null
              ? "no instruction follows this row"
              : "the debugger runs P-code, so in bytecode it stops only where a statement starts");
    }
    return address;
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

  /** The addresses of the statement that a breakpoint at a position means. A for loop has two. */
  int[] stopsFrom(int offset) {
    int start = BreakpointPlacement.statementFor(offset, this).start();
    return stops.stream().filter(address -> statementAt(address).start() == start).toArray();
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
