package pl0.cli.commands;

import picocli.CommandLine.Command;
import pl0.cli.io.ExitStatus;
import pl0.cli.io.Streams;
import pl0.cli.languages.Languages;

@Command(name = "dap")
public final class DapCommand implements Subcommand {
  @Override
  public int run(Streams streams) {
    Languages.serveDebugger(streams.in(), streams.rawOut());
    return ExitStatus.SUCCESS;
  }
}
