package pl0.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pl0.base.messages.UserError;
import pl0.base.settings.Configuration;
import pl0.cli.io.InputFiles;
import pl0.tester.probing.Requirements;
import pl0.tester.probing.Stage;
import pl0.tester.process.Command;
import pl0.tester.profile.ProfileReader;
import pl0.tester.profile.StatedProfile;
import pl0.tester.running.CommandSubmission;
import pl0.tester.running.MachineSubmission;
import pl0.tester.running.Submission;
import pl0.vm.machines.MachineSpec;
import pl0.vm.machines.Machines;

/** The options that say which compiler is tested, and what is required of it. */
final class CompilerOptions {
  @Option(names = "--compiler", paramLabel = "COMMAND")
  private @Nullable String compiler;

  @Option(names = "--parser", paramLabel = "COMMAND")
  private @Nullable String parser;

  @Option(names = "--vm", paramLabel = "COMMAND")
  private @Nullable String vm;

  @Option(names = "--code-file", paramLabel = "NAME")
  private @Nullable String codeFile;

  @Option(names = "--profile", paramLabel = "FILE")
  private @Nullable String profile;

  @Option(names = "--with", paramLabel = "FEATURE", split = ",")
  private List<String> with = new ArrayList<>();

  @Option(names = "--without", paramLabel = "PART", split = ",")
  private List<String> without = new ArrayList<>();

  /** The command of the student's program; null if programs are tested against expected files. */
  @Nullable String commandLine() {
    return switch (stage()) {
      case MACHINE -> String.valueOf(vm).replace(Command.CODE, Command.SOURCE);
      case PARSER -> parser;
      case COMPILER -> compiler;
    };
  }

  Stage stage() {
    if (parser != null) {
      return Stage.PARSER;
    }
    return compiler == null && vm != null ? Stage.MACHINE : Stage.COMPILER;
  }

  void check() {
    if (parser != null && (compiler != null || vm != null)) {
      throw new UserError("test.one-stage");
    } else if (compiler == null && codeFile != null) {
      throw new UserError("test.needs", "--code-file", "--compiler");
    } else if (stage() == Stage.MACHINE && !(with.isEmpty() && without.isEmpty())) {
      throw new UserError("test.needs", with.isEmpty() ? "--without" : "--with", "--compiler");
    }
    needsCompiler("--profile", profile != null);
    needsCompiler("--with", !with.isEmpty());
    needsCompiler("--without", !without.isEmpty());
  }

  void needsCompiler(String option, boolean isGiven) {
    if (isGiven && commandLine() == null) {
      throw new UserError("test.needs", option, "--compiler");
    }
  }

  Command compilerIn(Path folder) {
    String line = String.valueOf(commandLine());
    if (codeFile != null && line.contains(Command.CODE)) {
      throw new UserError("test.two-code-files");
    } else if (codeFile != null
        && (InputFiles.path(codeFile.replace("*", "")).isAbsolute() || codeFile.contains(".."))) {
      throw new UserError("test.code-file-outside");
    }
    return Command.parse(line, folder, codeFile);
  }

  @Nullable Command vmIn(Path folder) {
    return vm == null || compiler == null ? null : Command.parse(vm, folder, codeFile);
  }

  /** A machine alone gets our compiler in front of it, which must know what to compile for. */
  Submission submissionOf(CommandSubmission command, Requirements requirements) {
    if (stage() != Stage.MACHINE) {
      return command;
    }
    String choice = requirements.machine();
    MachineSpec machine = choice == null ? null : Machines.chosenBy(choice);
    if (machine == null) {
      throw new UserError("test.vm-needs-machine");
    }
    return new MachineSubmission(command, machine);
  }

  Requirements requirements(Configuration configuration) {
    StatedProfile stated =
        profile == null ? StatedProfile.NOTHING : ProfileReader.read(InputFiles.path(profile));
    if (parser != null) {
      stated = stated.withoutResults();
    } else if (stated.vm() != null && vm == null) {
      throw new UserError("test.needs", profile, "--vm");
    }
    Requirements requirements =
        new Requirements(configuration, Set.copyOf(with), Set.copyOf(without), stated);
    requirements.check();
    return requirements;
  }
}
