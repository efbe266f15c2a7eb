package pl0.cli.commands;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import pl0.base.language.CodeFormat;
import pl0.base.language.FileKind;
import pl0.base.messages.UserError;
import pl0.base.running.ProgramHasErrors;
import pl0.cli.io.ExitStatus;
import pl0.cli.io.InputFiles;
import pl0.cli.io.Streams;
import pl0.cli.stages.SymbolTable;
import pl0.compiler.code.GeneratedCode;
import pl0.compiler.code.Listing;
import pl0.compiler.language.Pl0Snapshot;
import pl0.compiler.running.Cl0Executable;
import pl0.compiler.running.CodeFiles;
import pl0.compiler.running.Executable;
import pl0.vm.Instruction;
import pl0.vm.cl0.Cl0Program;

@Command(name = "list")
final class ListCommand extends FileCommand {

  @Option(names = "--symbols")
  private boolean symbols;

  @Option(names = "--cl0")
  private boolean bytecode;

  @Override
  int run(InputFiles sources, Streams streams) {

    FileKind kind = sources.loader().kindByEnding(sources.displayName(file));
    if (symbols && kind instanceof CodeFormat) {
      throw new UserError("cli.symbols-need-source");
    }
    if (kind == CodeFiles.CL0) {
      // A wrong file is listed as far as it can be read, since that is how one finds the mistake.
      Cl0Program program = Cl0Program.read(sources.read(file).bytes());
      streams.write(program.file().listing());
      Cl0Executable.checked(sources.displayName(file), program);
    } else if (kind == CodeFiles.PCODE && !bytecode) {
      List<Instruction> code = ((Executable) sources.load(file)).code();
      for (int address = 0; address < code.size(); address++) {
        streams.println(Listing.row(address, code.get(address), null));
      }
    } else {
      listSource(analysePl0(sources), sources.displayName(file), streams);
    }
    return ExitStatus.SUCCESS;
  }

  private void listSource(Pl0Snapshot snapshot, String name, Streams streams) {
    ProgramHasErrors.throwIfAny(name, snapshot.source(), snapshot.errors());
    GeneratedCode code = bytecode ? snapshot.bytecode(name) : snapshot.analysis().compiled();
    if (symbols) {
      SymbolTable.print(code, streams);
    } else {
      Listing.lines(code, snapshot.source()).forEach(line -> streams.println(line.text()));
    }
  }
}
