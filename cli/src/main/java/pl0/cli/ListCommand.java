package pl0.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pl0.compiler.Analysis;
import pl0.compiler.Executable;
import pl0.compiler.code.Code;
import pl0.compiler.code.Listing;
import pl0.compiler.text.UnreadableFile;
import pl0.vm.cl0.Cl0File;
import pl0.vm.cl0.Cl0Program;

@Command(
    name = "list",
    description = "Show a program's code beside its source, or disassemble a .cl0 file.")
final class ListCommand implements Subcommand {
  @Mixin private SourceOptions source = new SourceOptions();

  @Option(names = "--symbols", description = "Show the symbol table instead.")
  private boolean symbols;

  @Option(names = "--cl0", description = "Show HTW Dresden bytecode and its addresses, not P-code.")
  private boolean bytecode;

  @Parameters(paramLabel = "FILE")
  private String file = "";

  @Override
  public int run(Streams streams) throws UnreadableFile {
    Sources sources = source.sources(streams);
    if (symbols && (Cl0File.isItsName(file) || Executable.isPcodeName(file))) {
      throw new UsageError("--symbols needs source; compiled code has no names");
    }
    if (Cl0File.isItsName(file)) {
      return listBytecodeFile(sources, streams);
    }
    if (Executable.isPcodeName(file) && !bytecode) {
      return listPcodeFile(sources, streams);
    }
    Analysis analysis = sources.analyse(file);
    Code code =
        bytecode
            ? sources.bytecode(file, analysis)
            : sources.reportErrors(file, analysis) ? null : analysis.compiled();
    if (code == null) {
      return Status.SOURCE_ERRORS;
    }
    if (symbols) {
      SymbolTable.print(code, streams);
    } else {
      Listing.lines(code, analysis.source()).forEach(line -> streams.println(line.text()));
    }
    return Status.SUCCESS;
  }

  /** A wrong file is listed as far as it can be read, since that is how one finds the mistake. */
  private int listBytecodeFile(Sources sources, Streams streams) throws UnreadableFile {
    Cl0Program program = Cl0Program.read(sources.bytes(file));
    streams.write(program.file().listing());
    return BytecodeReport.printFlaws(file, program, streams)
        ? Status.SOURCE_ERRORS
        : Status.SUCCESS;
  }

  private int listPcodeFile(Sources sources, Streams streams) throws UnreadableFile {
    Executable executable = sources.executable(file, true);
    if (executable == null) {
      return Status.SOURCE_ERRORS;
    }
    for (int address = 0; address < executable.code().size(); address++) {
      streams.println(Listing.row(address, executable.code().get(address), null));
    }
    return Status.SUCCESS;
  }
}
