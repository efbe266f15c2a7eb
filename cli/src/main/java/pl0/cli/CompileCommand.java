package pl0.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl0.compiler.Executable;
import pl0.compiler.code.Bytecode;
import pl0.compiler.text.UnreadableFile;
import pl0.vm.Instruction;
import pl0.vm.cl0.Cl0File;

@Command(name = "compile", description = "Print a program's code, or write it to a file.")
final class CompileCommand implements Subcommand {
  enum Emit {
    ASM,
    COD,
    CL0
  }

  @Mixin private SourceOptions source = new SourceOptions();

  @Option(
      names = "--emit",
      paramLabel = "asm|cod|cl0",
      description = "P-code by mnemonic (the default) or by number, or HTW Dresden bytecode.")
  private @Nullable Emit emit;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Written whole or not at all.")
  private @Nullable String out;

  @Parameters(paramLabel = "FILE")
  private String file = "";

  @Override
  public int run(Streams streams) throws UnreadableFile {
    Sources sources = source.sources(streams);
    Emit format = chosenFormat();
    boolean wantsBytecode = format == Emit.CL0;
    if (wantsBytecode && out == null && streams.outIsTerminal()) {
      throw new UsageError("bytecode is not text; name a file for it with --out");
    }
    byte[] code = wantsBytecode ? bytecode(sources) : pcode(sources, format);
    if (code == null) {
      return Status.SOURCE_ERRORS;
    }
    deliver(code, streams);
    return Status.SUCCESS;
  }

  /** The name of the output gives the format, and must not promise another than it gets. */
  private Emit chosenFormat() {
    String name = out == null ? "" : out.toLowerCase(Locale.ROOT);
    if (name.endsWith(".pl0")) {
      throw new UsageError("--out names a source file, which would be lost");
    }
    Emit implied = Cl0File.isItsName(name) ? Emit.CL0 : name.endsWith(".cod") ? Emit.COD : Emit.ASM;
    if (emit == null) {
      return implied;
    }
    if (emit == Emit.CL0 ? Executable.isPcodeName(name) : implied == Emit.CL0) {
      throw new UsageError(
          "the extension of --out names another format than --emit, so the file would not run");
    }
    return emit;
  }

  private byte @Nullable [] bytecode(Sources sources) throws UnreadableFile {
    Bytecode bytecode = sources.bytecode(file, sources.analyse(file));
    return bytecode == null ? null : bytecode.file().toBytes();
  }

  private byte @Nullable [] pcode(Sources sources, Emit format) throws UnreadableFile {
    Executable executable = sources.executable(file, Executable.isPcodeName(file));
    if (executable == null) {
      return null;
    }
    StringBuilder text = new StringBuilder();
    for (Instruction instruction : executable.code()) {
      text.append(format == Emit.COD ? instruction.toNumbers() : instruction.toString())
          .append('\n');
    }
    return text.toString().getBytes(UTF_8);
  }

  private void deliver(byte[] code, Streams streams) throws UnreadableFile {
    if (out == null || out.equals("-")) {
      streams.write(code);
    } else if (AtomicFile.isSame(Sources.path(out), Sources.path(file))) {
      throw new UsageError("--out names the source file, which would be lost");
    } else {
      AtomicFile.write(Sources.path(out), code);
    }
  }
}
