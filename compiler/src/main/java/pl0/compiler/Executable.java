package pl0.compiler;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pl0.compiler.code.SourceMap;
import pl0.compiler.diagnostics.Messages;
import pl0.compiler.text.SourceText;
import pl0.compiler.text.Span;
import pl0.vm.Fault;
import pl0.vm.Instruction;
import pl0.vm.PcodeFile;

/**
 * P-code that is ready to run, with the text it came from: a program's source, or a P-code file.
 */
public final class Executable {
  private final List<Instruction> code;
  private final SourceText source;
  private final @Nullable SourceMap map;
  private final List<Integer> lines;

  private Executable(
      List<Instruction> code, SourceText source, @Nullable SourceMap map, List<Integer> lines) {
    this.code = code;
    this.source = source;
    this.map = map;
    this.lines = lines;
  }

  /** The analysis must have no errors. */
  public static Executable of(Analysis analysis) {
    return new Executable(
        analysis.compiled().code(), analysis.source(), analysis.compiled().map(), List.of());
  }

  public static Executable ofPcode(SourceText source) throws PcodeFile.Malformed {
    PcodeFile file = PcodeFile.parse(source.text());
    return new Executable(file.code(), source, null, file.lines());
  }

  public static boolean isPcodeName(String fileName) {
    String lowerCase = fileName.toLowerCase(Locale.ROOT);
    return lowerCase.endsWith(".pcode") || lowerCase.endsWith(".cod");
  }

  public List<Instruction> code() {
    return code;
  }

  public SourceText source() {
    return source;
  }

  /** Null for a P-code file. */
  public @Nullable SourceMap map() {
    return map;
  }

  public Span spanOf(int address) {
    return map != null ? map.origin(address).span() : source.line(lines.get(address));
  }

  public int lineOf(int address) {
    return source.lineOf(spanOf(address).start());
  }

  /** The variable, constant or procedure that an instruction is about, if that is known. */
  public @Nullable String nameAt(int address) {
    return map != null ? map.origin(address).name() : null;
  }

  public String routineAt(int address) {
    return map != null ? map.origin(address).unit().name() : "instruction " + address;
  }

  /** A run-time error in words, with the name that only the source knows. */
  public String describe(Fault fault, int address) {
    String name = nameAt(address);
    if (name != null && fault.kind() == Fault.Kind.INDEX_OUT_OF_RANGE) {
      return fault.description() + " of the array " + Messages.quote(name);
    }
    boolean isInput =
        fault.kind() == Fault.Kind.INPUT_ENDED || fault.kind() == Fault.Kind.INPUT_NOT_INTEGER;
    return name != null && isInput
        ? fault.description() + " (for " + Messages.quote(name) + ")"
        : fault.description();
  }
}
