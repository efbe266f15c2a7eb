package pl0.cli.commands;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import pl0.cli.io.Streams;
import pl0.cli.languages.Languages;

@Command(name = "lsp")
final class LspCommand implements Subcommand {
  @Option(names = "--stdio")
  @SuppressWarnings("UnusedVariable")
  private boolean stdio;

  @Option(names = "--clientProcessId", paramLabel = "PID")
  private @Nullable Long clientProcessId;

  @Override
  public int run(Streams streams) {
    return Languages.serveEditor(streams.in(), streams.rawOut(), clientProcessId);
  }
}
