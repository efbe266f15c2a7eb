package pl0.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl0.compiler.Executable;
import pl0.compiler.text.UnreadableFile;
import pl0.vm.Instruction;

@Command(name = "compile", description = "Print a program's code, or write it to a file.")
final class CompileCommand implements Subcommand {
  enum Emit {
    ASM,
    COD
  }

  @Mixin private SourceOptions source = new SourceOptions();

  @Option(
      names = "--emit",
      paramLabel = "asm|cod",
      description = "P-code by mnemonic (the default) or by number.")
  private Emit emit = Emit.ASM;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Written whole or not at all.")
  private @Nullable String out;

  @Parameters(paramLabel = "FILE")
  private String file = "";

  @Override
  public int run(Streams streams) throws UnreadableFile {
    Executable executable = source.sources(streams).executable(file, Executable.isPcodeName(file));
    if (executable == null) {
      return Status.SOURCE_ERRORS;
    }
    StringBuilder text = new StringBuilder();
    for (Instruction instruction : executable.code()) {
      text.append(emit == Emit.ASM ? instruction.toString() : instruction.toNumbers()).append('\n');
    }
    deliver(text.toString().getBytes(UTF_8), streams);
    return Status.SUCCESS;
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
