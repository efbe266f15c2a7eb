package pl0.cli.commands;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import pl0.base.language.InputFile;
import pl0.base.messages.UserError;
import pl0.base.running.Engine;
import pl0.base.running.Program;
import pl0.cli.io.InputFiles;
import pl0.cli.io.Streams;
import pl0.cli.running.Runner;
import pl0.compiler.running.CodeFiles;

@Command(name = "run")
class RunCommand extends FileCommand {
  @Command(name = "run-pcode")
  static final class Pcode extends RunCommand {
    @Override
    Program load(InputFiles sources, String file) {
      InputFile code = sources.read(file);
      return CodeFiles.PCODE.read(code, sources.loader().configurationOf(code), sources);
    }
  }

  @Option(names = "--trace-stores", negatable = true)
  private @Nullable Boolean traceStores;

  @Option(names = "--trace")
  private boolean traces;

  @Option(names = "--max-steps", paramLabel = "N")
  private long maxSteps = Program.Options.DEFAULT.maxSteps();

  @Option(names = "--engine", paramLabel = "auto|interpreter|jit")
  private Engine engine = Engine.AUTO;

  @Override
  int run(InputFiles sources, Streams streams) {
    Program.Options options = checked(new Program.Options(traceStores, traces, maxSteps, engine));
    return Runner.run(load(sources, file), sources.displayName(file), options, streams);
  }

  static Program.Options checked(Program.Options options) {
    if (options.maxSteps() < 0) {
      throw new UserError("cli.negative-steps");
    }
    return options;
  }

  Program load(InputFiles sources, String name) {
    return sources.load(name);
  }
}
