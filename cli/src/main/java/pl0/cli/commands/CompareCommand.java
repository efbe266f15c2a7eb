package pl0.cli.commands;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import pl0.base.language.InputFile;
import pl0.base.messages.Message;
import pl0.base.running.Failure;
import pl0.base.running.ProgramHasErrors;
import pl0.base.settings.Configuration;
import pl0.cli.io.ExitStatus;
import pl0.cli.io.InputFiles;
import pl0.cli.io.Streams;
import pl0.cli.running.FailureReport;
import pl0.cli.stages.SideBySide;
import pl0.compiler.Analysis;
import pl0.compiler.code.MachineCode;
import pl0.compiler.language.Pl0Snapshot;
import pl0.compiler.running.Cl0Executable;
import pl0.compiler.running.CodeFiles;
import pl0.compiler.running.CodeSnapshot;
import pl0.tester.comparing.Comparison;
import pl0.tester.running.StudentCode;
import pl0.vm.cl0.Cl0File;
import pl0.vm.cl0.Cl0Program;
import pl0.vm.machines.CodeFile;
import pl0.vm.machines.ListingReader;
import pl0.vm.machines.MachineSpec;
import pl0.vm.machines.Machines;
import pl0.vm.machines.MalformedCode;
import pl0.vm.machines.Row;

@Command(name = "compare")
final class CompareCommand implements Subcommand {
  @Mixin private SourceOptions options = new SourceOptions();

  @Parameters(index = "0", paramLabel = "SOURCE")
  private String sourceName = "";

  @Parameters(index = "1", paramLabel = "CODE", descriptionKey = "code-to-compare")
  private String codeName = "";

  @Override
  public int run(Streams streams) {
    InputFiles sources = options.sources(streams);
    InputFile sourceFile = sources.read(sourceName);
    Pl0Snapshot program = FileCommand.analysePl0(sourceFile, sources);
    InputFile code = sources.read(codeName);
    if (!program.errors().isEmpty()) {
      // Status 1 says that the code differs, which is not known.
      FailureReport.printErrors(
          new ProgramHasErrors(
              sourceFile.name(),
              program.errors().stream().map(error -> Failure.of(error, program.source())).toList()),
          streams);
      return ExitStatus.USAGE;
    }
    boolean isBytecode =
        sources.loader().kindByEnding(code.name()) == CodeFiles.CL0
            || StudentCode.isBytecode(code.bytes());
    Comparison comparison =
        isBytecode
            ? Comparison.of(readBytecode(code), program.bytecode(sourceFile.name()))
            : comparePcode(program.analysis(), sourceFile.name(), code, sources);
    new SideBySide(comparison, program.source(), sourceFile.name(), streams).print();
    return comparison.differences() == 0 ? ExitStatus.SUCCESS : ExitStatus.SOURCE_ERRORS;
  }

  /** Wrong bytecode is compared as far as it can be read. */
  private static Cl0File readBytecode(InputFile code) {
    Cl0Program program = Cl0Program.read(code.bytes());
    return program.file().code().isEmpty()
        ? Cl0Executable.checked(code.name(), program).program().file()
        : program.file();
  }

  private static List<CodeFile> onEachMachine(List<Row> rows) {
    List<CodeFile> files = new ArrayList<>();
    for (MachineSpec machine : Machines.all()) {
      try {
        files.add(CodeFile.of(rows, machine));
      } catch (MalformedCode e) {
        // This machine lacks one of the instructions.
      }
    }
    return files;
  }

  /** With no machine chosen, it is the one for which our code is most like theirs. */
  private static Comparison comparePcode(
      Analysis program, String name, InputFile code, InputFiles sources) {
    Configuration ofCode = sources.loader().configurationOf(code);
    CodeSnapshot read =
        (CodeSnapshot)
            CodeFiles.PCODE.check(
                code, ofCode.machine() != null ? ofCode : program.configuration(), guess -> {});
    ProgramHasErrors.throwIfAny(code.name(), read.source(), read.errors());
    CodeFile likeliest = requireNonNull(read.detection()).file();
    List<CodeFile> files = new ArrayList<>(List.of(likeliest));
    if (!read.isChosen()) {
      files.addAll(onEachMachine(ListingReader.read(read.source().text())));
    }
    Comparison best = null;
    MachineSpec machine = likeliest.machine();
    for (CodeFile file : files) {
      MachineCode plain = MachineCode.of(program.compiled(), file.machine());
      // A machine that detection has settled is not given up, since a wrong test may be right on
      // another.
      boolean isCandidate =
          plain.errors().isEmpty()
              && (read.fitting().isEmpty() || read.fitting().contains(file.machine()));
      Comparison comparison = isCandidate ? Comparison.of(file, plain) : null;
      if (comparison != null
          && (best == null || comparison.differingPairs() < best.differingPairs())) {
        best = comparison;
        machine = file.machine();
      }
    }
    if (best == null) {
      ProgramHasErrors.throwIfAny(
          name, program.source(), MachineCode.of(program.compiled(), machine).errors());
    }
    if (!read.isChosen() && !machine.isOurs()) {
      sources.accept(
          Message.of(
              "base.about-file", code.name(), Message.of("vm.detect.guess", machine.name())));
    }
    return requireNonNull(best);
  }
}
