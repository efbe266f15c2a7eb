package pl0.cli.commands;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl0.base.running.Engine;
import pl0.base.running.Program;
import pl0.base.settings.SettingsLayer;
import pl0.cli.io.InputFiles;
import pl0.cli.io.Streams;
import pl0.cli.languages.Languages;
import pl0.cli.prompt.Prompt;
import pl0.cli.running.Runner;

@Command(name = "void")
final class VoidCommand implements Subcommand {
  @Option(names = "--max-steps", paramLabel = "N")
  private long maxSteps = Program.Options.DEFAULT.maxSteps();

  @Option(names = "--trace")
  private boolean traces;

  @Option(names = "--encoding", paramLabel = "NAME")
  private @Nullable String encoding;

  @Parameters(paramLabel = "FILE", arity = "0..1")
  private @Nullable String file;

  @Override
  public int run(Streams streams) {
    Program.Options options =
        RunCommand.checked(new Program.Options(null, traces, maxSteps, Engine.AUTO));
    if (file == null) {
      return Prompt.converse(streams, maxSteps);
    }
    SettingsLayer flags =
        SettingsLayer.empty(SettingsLayer.Origin.COMMAND_LINE).withEncoding(encoding);
    InputFiles sources = new InputFiles(streams, Languages.voidLoader(), flags, null);
    return Runner.run(sources.load(file), sources.displayName(file), options, streams);
  }
}
