package pl0.compiler.running;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.language.InputFile;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.running.Console;
import pl0.base.running.Failure;
import pl0.base.running.Program;
import pl0.base.running.ProgramHasErrors;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.compiler.Analysis;
import pl0.compiler.code.SourceMap;
import pl0.vm.Fault;
import pl0.vm.Instruction;
import pl0.vm.PcodeFile;

/**
 * P-code that is ready to run, with the text it came from: a program's source, or a P-code file.
 */
public final class Executable implements Program {
  private final List<Instruction> code;
  private final SourceText source;
  private final @Nullable Analysis analysis;
  private final @Nullable SourceMap map;

  /** For a P-code file, the line of each instruction. */
  private final List<Integer> lines;

  private Executable(
      List<Instruction> code, SourceText source, @Nullable Analysis analysis, List<Integer> lines) {
    this.code = code;
    this.source = source;
    this.analysis = analysis;
    this.map = analysis != null ? analysis.compiled().map() : null;
    this.lines = lines;
  }

  /** The analysis must have no errors. */
  public static Executable of(Analysis analysis) {
    return new Executable(analysis.compiled().code(), analysis.source(), analysis, List.of());
  }

  static Executable ofPcode(InputFile file) {
    SourceText source = SourceText.of(file.readings(null).get(0).text());
    try {
      PcodeFile parsed = PcodeFile.parse(source.text());
      return new Executable(parsed.code(), source, null, parsed.lines());
    } catch (PcodeFile.Malformed e) {
      Failure.Position line = new Failure.InText(source, source.line(e.line()));
      throw new ProgramHasErrors(file.name(), List.of(new Failure(null, e.reason(), null, line)));
    }
  }

  @Override
  public Result run(Console console, Options options) {
    return new PcodeRun(this, console).run(options);
  }

  /** Null for a P-code file. */
  public @Nullable Analysis analysis() {
    return analysis;
  }

  /** Whether to print every stored value, given what the user asked for. */
  public boolean tracesStores(@Nullable Boolean asked) {
    return asked != null ? asked : analysis != null && analysis.settings().tracesStores();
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

  /** The variable, constant or procedure that an instruction is about, if that is known. */
  public @Nullable String nameAt(int address) {
    return map != null ? map.origin(address).name() : null;
  }

  public Message routineAt(int address) {
    return map != null
        ? Message.verbatim(map.origin(address).unit().name())
        : Message.of("pl0.run.instruction", address);
  }

  /** A run-time error in words, with the name that only the source knows. */
  public Message describe(Fault fault, int address) {
    String name = nameAt(address);
    if (name != null && fault.kind() == Fault.Kind.INDEX_OUT_OF_RANGE) {
      return Message.of("pl0.run.fault-in-array", fault.description(), UserText.quote(name));
    }
    boolean isInput =
        fault.kind() == Fault.Kind.INPUT_ENDED || fault.kind() == Fault.Kind.INPUT_NOT_INTEGER;
    return name != null && isInput
        ? Message.of("pl0.run.fault-for-variable", fault.description(), UserText.quote(name))
        : fault.description();
  }
}
