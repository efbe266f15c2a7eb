package pl0.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import pl0.compiler.Executable;
import pl0.compiler.code.Compiled;
import pl0.compiler.code.Listing;
import pl0.compiler.code.SourceMap;
import pl0.compiler.text.UnreadableFile;
import pl0.vm.Instruction;

@Command(name = "list", description = "Show a program's P-code, with addresses, beside its source.")
final class ListCommand implements Subcommand {
  @Mixin private SourceOptions source = new SourceOptions();

  @Parameters(paramLabel = "FILE")
  private String file = "";

  @Override
  public int run(Streams streams) throws UnreadableFile {
    Executable executable = source.sources(streams).executable(file, Executable.isPcodeName(file));
    if (executable == null) {
      return Status.SOURCE_ERRORS;
    }
    SourceMap map = executable.map();
    List<Instruction> code = executable.code();
    if (map != null) {
      Listing.lines(new Compiled(code, map), executable.source())
          .forEach(line -> streams.println(line.text()));
    } else {
      for (int address = 0; address < code.size(); address++) {
        streams.println(Listing.row(address, code.get(address), null));
      }
    }
    return Status.SUCCESS;
  }
}
