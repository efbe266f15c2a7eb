package pl0.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import pl0.base.files.AtomicFile;
import pl0.base.language.FileKind;
import pl0.base.language.InputFile;
import pl0.base.language.Language;
import pl0.base.loading.ProgramLoader;
import pl0.base.messages.UserError;
import pl0.base.running.ProgramHasErrors;
import pl0.cli.io.ExitStatus;
import pl0.cli.io.InputFiles;
import pl0.cli.io.Streams;
import pl0.compiler.code.MachineCode;
import pl0.compiler.language.Pl0Snapshot;
import pl0.compiler.running.CodeFiles;
import pl0.compiler.running.Executable;
import pl0.vm.Instruction;
import pl0.vm.machines.CodeFile;
import pl0.vm.machines.CodeWriter;
import pl0.vm.machines.MachineSpec;

@Command(name = "compile")
final class CompileCommand extends FileCommand {
  enum Emit {
    ASM,
    COD,
    CL0
  }

  @Option(names = "--emit", paramLabel = "asm|cod|cl0")
  private @Nullable Emit emit;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE")
  private @Nullable String out;

  @Override
  int run(InputFiles sources, Streams streams) {
    Emit format = chosenFormat(sources.loader());
    boolean wantsBytecode = format == Emit.CL0;
    if (wantsBytecode && out == null && streams.outIsTerminal()) {
      throw new UserError("cli.bytecode-to-terminal");
    }
    InputFile input = sources.read(file);
    if (wantsBytecode && input.flags().choices().containsKey("machine")) {
      throw new UserError("cli.bytecode-has-no-machine");
    }
    deliver(
        wantsBytecode
            ? analysePl0(input, sources).bytecode(input.name()).file().toBytes()
            : pcode(input, sources, format),
        streams);
    return ExitStatus.SUCCESS;
  }

  /** The output's ending chooses the format, and must agree with {@code --emit}. */
  private Emit chosenFormat(ProgramLoader loader) {
    String name = out == null ? "" : out.toLowerCase(Locale.ROOT);
    FileKind kind = loader.kindByEnding(name);
    if (kind instanceof Language) {
      throw new UserError("cli.out-is-source-name");
    }
    Emit implied = kind == CodeFiles.CL0 ? Emit.CL0 : name.endsWith(".cod") ? Emit.COD : Emit.ASM;
    if (emit == null) {
      return implied;
    }
    if (emit == Emit.CL0 ? kind == CodeFiles.PCODE : implied == Emit.CL0) {
      throw new UserError("cli.out-has-other-format");
    }
    return emit;
  }

  private byte[] pcode(InputFile input, InputFiles sources, Emit format) {
    if (sources.loader().codeFormatOf(input) == CodeFiles.PCODE) {
      CodeFile read = requireNonNull(((Executable) sources.loader().load(input, sources)).file());
      return lines(read.machine(), read.code().size(), read::written, format);
    }
    Pl0Snapshot snapshot = analysePl0(input, sources);
    List<Instruction> ours = snapshot.program(input.name()).code();
    MachineCode chosen = snapshot.analysis().machineCode();
    ProgramHasErrors.throwIfAny(
        input.name(), snapshot.source(), chosen != null ? chosen.errors() : List.of());
    List<Instruction> code = chosen != null ? chosen.code() : ours;
    CodeWriter writer = new CodeWriter(chosen != null ? chosen.machine() : MachineSpec.OURS);
    return lines(
        writer.machine(),
        code.size(),
        index -> requireNonNull(writer.write(code.get(index))),
        format);
  }

  /** In the machine's usual layout, unless the command asks for another. */
  private byte[] lines(
      MachineSpec machine, int size, IntFunction<CodeWriter.Written> instructions, Emit format) {
    boolean hasNumbers = machine.numbers().size() == machine.names().size();
    if (emit == Emit.COD && !hasNumbers) {
      throw new UserError("cli.machine-has-no-numbers", machine.name());
    }
    String layout =
        (format == Emit.COD && hasNumbers)
            ? MachineSpec.BY_NUMBER
            : emit == Emit.ASM ? MachineSpec.BY_NAME : machine.layout();
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < size; index++) {
      text.append(instructions.apply(index).in(layout, index)).append('\n');
    }
    return text.toString().getBytes(UTF_8);
  }

  private void deliver(byte[] code, Streams streams) {
    if (out == null || out.equals("-")) {
      streams.write(code);
    } else if (AtomicFile.isSame(InputFiles.path(out), InputFiles.path(file))) {
      throw new UserError("cli.out-is-the-source");
    } else {
      AtomicFile.write(InputFiles.path(out), code);
    }
  }
}
