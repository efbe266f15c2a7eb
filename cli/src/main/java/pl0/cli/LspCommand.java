package pl0.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import pl0.lsp.protocol.LanguageServerProcess;

@Command(
    name = "lsp",
    description = {
      "Start the language server, on stdio.",
      "`pl0-lsp` is the same, and `pl0-lsp --check PATH...` is `pl0 check PATH...`."
    })
final class LspCommand implements Subcommand {
  @Option(names = "--stdio", description = "Accepted because editors pass it.")
  @SuppressWarnings("UnusedVariable")
  private boolean stdio;

  @Option(
      names = "--clientProcessId",
      paramLabel = "PID",
      description = "End when this process does.")
  private @Nullable Long clientProcessId;

  @Override
  public int run(Streams streams) {
    return LanguageServerProcess.serve(streams.in(), streams.rawOut(), clientProcessId);
  }
}
