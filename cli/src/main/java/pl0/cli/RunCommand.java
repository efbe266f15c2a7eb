package pl0.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl0.compiler.text.UnreadableFile;
import pl0.vm.RunOptions;
import pl0.vm.engine.Engine;

@Command(name = "run", description = "Run a program, or a .pcode, .cod or .cl0 file.")
class RunCommand implements Subcommand {
  @Command(name = "run-pcode", description = "Run P-code text, whatever the file's name.")
  static final class Pcode extends RunCommand {
    @Override
    int start(Runner runner, String file) throws UnreadableFile {
      return runner.runPcode(file);
    }
  }

  @Mixin private SourceOptions source = new SourceOptions();

  @Option(
      names = "--trace-stores",
      negatable = true,
      description = "Print every stored value. The default in the dialect classic.")
  private @Nullable Boolean traceStores;

  @Option(
      names = "--trace",
      description = "Print each instruction with the registers and the stack, on stderr.")
  private boolean traces;

  @Option(names = "--max-steps", paramLabel = "N", description = "Fail after N instructions.")
  private long maxSteps = RunOptions.NO_LIMIT;

  @Option(
      names = "--engine",
      paramLabel = "auto|interpreter|jit",
      description = "auto, the default, compiles a program once it has run for a moment.")
  private Engine engine = Engine.AUTO;

  @Parameters(paramLabel = "FILE")
  private String file = "";

  @Override
  public int run(Streams streams) throws UnreadableFile {
    if (maxSteps < 0) {
      throw new UsageError("--max-steps cannot be negative");
    }
    return start(
        new Runner(
            streams,
            source.sources(streams),
            new Runner.Options(traceStores, traces, maxSteps, engine)),
        file);
  }

  int start(Runner runner, String file) throws UnreadableFile {
    return runner.run(file);
  }
}
