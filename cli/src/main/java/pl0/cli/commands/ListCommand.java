package pl0.cli.commands;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.language.CodeFormat;
import pl0.base.language.InputFile;
import pl0.base.messages.UserError;
import pl0.base.running.ProgramHasErrors;
import pl0.cli.io.ExitStatus;
import pl0.cli.io.InputFiles;
import pl0.cli.io.SourceExcerpt;
import pl0.cli.io.Streams;
import pl0.cli.stages.SymbolTable;
import pl0.compiler.code.GeneratedCode;
import pl0.compiler.code.Listing;
import pl0.compiler.code.MachineCode;
import pl0.compiler.language.Pl0Snapshot;
import pl0.compiler.running.Cl0Executable;
import pl0.compiler.running.CodeFiles;
import pl0.compiler.running.Executable;
import pl0.vm.cl0.Cl0Program;

@Command(name = "list")
final class ListCommand extends FileCommand {

  @Option(names = "--symbols")
  private boolean symbols;

  @Option(names = "--cl0")
  private boolean bytecode;

  @Override
  int run(InputFiles sources, Streams streams) {

    InputFile input = sources.read(file);
    CodeFormat kind = sources.loader().codeFormatOf(input);
    if (symbols && kind != null) {
      throw new UserError("cli.symbols-need-source");
    }
    if (kind == CodeFiles.CL0) {
      // A wrong file is listed as far as it can be read, since that is how one finds the mistake.
      Cl0Program program = Cl0Program.read(input.bytes());
      streams.write(program.file().listing());
      Cl0Executable.checked(sources.displayName(file), program);
    } else if (kind == CodeFiles.PCODE && !bytecode) {
      Executable code = (Executable) sources.loader().load(input, sources);
      for (int index = 0; index < code.code().size(); index++) {
        streams.println(
            Listing.row(
                code.machine().rules().addressOf(index), code.textAt(index), code.explain(index)));
      }
    } else {
      listSource(analysePl0(input, sources), sources.displayName(file), streams);
    }
    return ExitStatus.SUCCESS;
  }

  private void listSource(Pl0Snapshot snapshot, String name, Streams streams) {
    ProgramHasErrors.throwIfAny(name, snapshot.source(), snapshot.errors());
    GeneratedCode code = bytecode ? snapshot.bytecode(name) : pcodeOf(snapshot, name, streams);
    if (symbols) {
      SymbolTable.print(code, streams);
    } else {
      Listing.lines(code, snapshot.source()).forEach(line -> streams.println(line.text()));
    }
  }

  /** That of the chosen machine, if it can express the program, and else ours. */
  private static GeneratedCode pcodeOf(Pl0Snapshot snapshot, String name, Streams streams) {
    MachineCode chosen = snapshot.analysis().machineCode();
    if (chosen != null && !chosen.errors().isEmpty()) {
      Diagnostic error = chosen.errors().get(0);
      streams.complain(
          "cli.listed-as-ours",
          SourceExcerpt.location(name, snapshot.source(), error.span().start()),
          error.message());
    }
    return chosen != null && chosen.errors().isEmpty() ? chosen : snapshot.analysis().compiled();
  }
}
