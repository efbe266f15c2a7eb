package pl0.cli.commands;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl0.base.messages.UserError;
import pl0.base.running.Engine;
import pl0.base.running.Program;
import pl0.cli.io.InputFiles;
import pl0.cli.io.Streams;
import pl0.cli.running.Runner;
import pl0.compiler.running.CodeFiles;
import pl0.vm.RunOptions;

@Command(name = "run")
class RunCommand implements Subcommand {
  @Command(name = "run-pcode")
  static final class Pcode extends RunCommand {
    @Override
    Program load(InputFiles files, String file) {
      return CodeFiles.PCODE.read(files.read(file));
    }
  }

  @Mixin private SourceOptions source = new SourceOptions();

  @Option(names = "--trace-stores", negatable = true)
  private @Nullable Boolean traceStores;

  @Option(names = "--trace")
  private boolean traces;

  @Option(names = "--max-steps", paramLabel = "N")
  private long maxSteps = RunOptions.NO_LIMIT;

  @Option(names = "--engine", paramLabel = "auto|interpreter|jit")
  private Engine engine = Engine.AUTO;

  @Parameters(paramLabel = "FILE")
  private String file = "";

  @Override
  public int run(Streams streams) {
    if (maxSteps < 0) {
      throw new UserError("cli.negative-steps");
    }

    InputFiles files = source.sources(streams);
    Program.Options options = new Program.Options(traceStores, traces, maxSteps, engine);
    return Runner.run(load(files, file), files.displayName(file), options, streams);
  }

  Program load(InputFiles files, String name) {
    return files.load(name);
  }
}
