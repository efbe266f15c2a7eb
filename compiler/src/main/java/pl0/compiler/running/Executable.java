package pl0.compiler.running;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.running.Console;
import pl0.base.running.Program;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.compiler.Analysis;
import pl0.compiler.code.MachineCode;
import pl0.compiler.code.SourceMap;
import pl0.vm.Fault;
import pl0.vm.Instruction;
import pl0.vm.machines.CodeFile;
import pl0.vm.machines.CodeWriter;
import pl0.vm.machines.ListingReader;
import pl0.vm.machines.MachineSpec;

/**
 * P-code that is ready to run, with the text it came from: a program's source, or a P-code file.
 *
 * @param analysis null for a P-code file
 * @param file null for a program's source, which always runs on our machine
 */
public record Executable(
    List<Instruction> code, SourceText source, @Nullable Analysis analysis, @Nullable CodeFile file)
    implements Program {
  /** The analysis must have no errors. */
  public static Executable of(Analysis analysis) {
    return new Executable(analysis.compiled().code(), analysis.source(), analysis, null);
  }

  /** As if it had been written to a file, and read again. */
  public static Executable of(MachineCode code) {
    CodeWriter writer = new CodeWriter(code.machine());
    String text =
        code.code().stream()
            .map(instruction -> writer.write(instruction) + "\n")
            .collect(Collectors.joining());
    CodeFile file = CodeFile.of(ListingReader.read(text), code.machine());
    return new Executable(file.code(), SourceText.of(text), null, file);
  }

  public boolean hasOutput() {
    return FinalVariables.hasOutput(code);
  }

  public MachineSpec machine() {
    return file != null ? file.machine() : MachineSpec.OURS;
  }

  /** An instruction in the names and numbers of its machine. */
  public String textAt(int index) {
    return file != null ? file.text(index) : code.get(index).toString();
  }

  public Message explain(int index) {
    return file != null ? file.explain(index) : code.get(index).explain(nameAt(index));
  }

  @Override
  public Result run(Console console, Options options) {
    return new PcodeRun(this, console).run(options);
  }

  /** Whether to print every stored value, given what the user asked for. */
  public boolean tracesStores(@Nullable Boolean asked) {
    return asked != null
        ? asked
        : analysis != null ? analysis.settings().tracesStores() : machine().printsStores();
  }

  /** Where an instruction came from; null in a P-code file. */
  public SourceMap.@Nullable Origin originOf(int address) {
    return analysis != null ? analysis.compiled().map().origin(address) : null;
  }

  public Span spanOf(int address) {
    var origin = originOf(address);
    return origin != null
        ? origin.span()
        : source.line(requireNonNull(file).rows().get(address).line());
  }

  /** The variable, constant or procedure that an instruction is about, if that is known. */
  public @Nullable String nameAt(int address) {
    var origin = originOf(address);
    return origin != null ? origin.name() : null;
  }

  public Message routineAt(int address) {
    var origin = originOf(address);
    return origin != null
        ? Message.verbatim(origin.unit().name())
        : Message.of("pl0.run.instruction", machine().rules().addressOf(address));
  }

  /** A run-time error in words, with the name that only the source knows. */
  public Message describe(Fault fault, int address) {
    Message invalid = file == null ? null : file.whyInvalid(address);
    if (invalid != null && fault.reason().key().equals("vm.bad-instruction")) {
      return Message.of("vm.bad-instruction", invalid);
    }
    if (fault.reason().key().equals("vm.past-the-end") && !machine().isOurs()) {
      return Message.of("vm.RUNS_OFF_THE_END");
    }
    String name = nameAt(address);
    if (name != null && fault.kind() == Fault.Kind.INDEX_OUT_OF_RANGE) {
      return Message.of("pl0.run.fault-in-array", fault.reason(), UserText.quote(name));
    }
    boolean isInput =
        fault.kind() == Fault.Kind.INPUT_ENDED || fault.kind() == Fault.Kind.INPUT_NOT_INTEGER;
    return name != null && isInput
        ? Message.of("pl0.run.fault-for-variable", fault.reason(), UserText.quote(name))
        : fault.reason();
  }
}
