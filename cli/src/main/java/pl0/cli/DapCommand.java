package pl0.cli;

import picocli.CommandLine.Command;
import pl0.dap.protocol.DebugAdapterProcess;

@Command(name = "dap", description = "Start the debug adapter, on stdio.")
final class DapCommand implements Subcommand {
  @Override
  public int run(Streams streams) {
    DebugAdapterProcess.serve(streams.in(), streams.rawOut());
    return Status.SUCCESS;
  }
}
