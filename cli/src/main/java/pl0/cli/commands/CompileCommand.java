package pl0.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import pl0.base.files.AtomicFile;
import pl0.base.language.FileKind;
import pl0.base.language.Language;
import pl0.base.loading.ProgramLoader;
import pl0.base.messages.UserError;
import pl0.base.running.Program;
import pl0.cli.io.ExitStatus;
import pl0.cli.io.InputFiles;
import pl0.cli.io.Streams;
import pl0.compiler.running.CodeFiles;
import pl0.compiler.running.Executable;
import pl0.vm.Instruction;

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
    deliver(wantsBytecode ? bytecode(sources) : pcode(sources, format), streams);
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

  private byte[] bytecode(InputFiles sources) {
    return analysePl0(sources).bytecode(sources.displayName(file)).file().toBytes();
  }

  private byte[] pcode(InputFiles sources, Emit format) {
    String name = sources.displayName(file);
    Program program =
        sources.loader().kindByEnding(name) == CodeFiles.PCODE
            ? sources.load(file)
            : analysePl0(sources).program(name);
    StringBuilder text = new StringBuilder();
    for (Instruction instruction : ((Executable) program).code()) {
      text.append(format == Emit.COD ? instruction.toNumbers() : instruction.toString())
          .append('\n');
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
