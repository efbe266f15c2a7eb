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
    return compiler != null ? compiler : parser;
  }

  Stage stage() {
    return parser != null ? Stage.PARSER : Stage.COMPILER;
  }

  void check() {
    if (compiler != null && parser != null) {
      throw new UserError("test.one-stage");
    } else if (compiler == null && (vm != null || codeFile != null)) {
      throw new UserError("test.needs", vm != null ? "--vm" : "--code-file", "--compiler");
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
    return vm == null ? null : Command.parse(vm, folder, codeFile);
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
