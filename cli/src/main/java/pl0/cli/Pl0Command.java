package pl0.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import pl0.compiler.text.UnreadableFile;
import pl0.lsp.protocol.LanguageServerProcess;

/** Parses the command line, and hands over to a subcommand. */
@Command(
    name = "pl0",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Pl0Command.Version.class,
    description = "Tools for PL/0, Wirth's teaching language.")
final class Pl0Command {
  private static final List<Class<? extends Subcommand>> SUBCOMMANDS =
      List.of(
          CheckCommand.class,
          RunCommand.class,
          RunCommand.Pcode.class,
          CompileCommand.class,
          ListCommand.class,
          TokensCommand.class,
          AstCommand.class,
          FormatCommand.class,
          ExplainCommand.class,
          DialectsCommand.class,
          LspCommand.class,
          DapCommand.class);

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"pl0 " + LanguageServerProcess.version()};
    }
  }

  static int execute(List<String> arguments, Streams streams) throws UnreadableFile {
    CommandLine commandLine = commandLine(arguments.isEmpty() ? "" : arguments.get(0));
    CommandLine.ParseResult parsed;
    try {
      parsed = commandLine.parseArgs(arguments.toArray(new String[0]));
    } catch (CommandLine.ParameterException e) {
      throw new UsageError(explain(e));
    }
    for (CommandLine command : parsed.asCommandLineList()) {
      if (command.isUsageHelpRequested() || command.isVersionHelpRequested()) {
        streams.print(
            command.isUsageHelpRequested()
                ? command.getUsageMessage(CommandLine.Help.Ansi.OFF)
                : new Version().getVersion()[0] + "\n");
        return Status.SUCCESS;
      }
    }
    if (!parsed.hasSubcommand()) {
      streams.err().print(commandLine.getUsageMessage(CommandLine.Help.Ansi.OFF));
      return Status.USAGE;
    }
    return ((Subcommand) parsed.subcommand().commandSpec().userObject()).run(streams);
  }

  /** Each subcommand takes time to set up, so a known one comes alone. */
  private static CommandLine commandLine(String firstArgument) {
    CommandLine commandLine = new CommandLine(new Pl0Command());
    List<Class<? extends Subcommand>> named =
        SUBCOMMANDS.stream().filter(type -> nameOf(type).equals(firstArgument)).toList();
    (named.isEmpty() ? SUBCOMMANDS : named).forEach(commandLine::addSubcommand);
    // A file's name may start with an at sign.
    return commandLine
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpWidth(100);
  }

  private static String nameOf(Class<?> type) {
    return requireNonNull(type.getAnnotation(Command.class)).name();
  }

  private static String explain(CommandLine.ParameterException error) {
    String message = String.valueOf(error.getMessage());
    if (error instanceof CommandLine.UnmatchedArgumentException unmatched
        && error.getCommandLine().getParent() == null
        && !unmatched.isUnknownOption()) {
      message =
          "unknown command `"
              + unmatched.getUnmatched().get(0)
              + "`; the commands are "
              + SUBCOMMANDS.stream().map(Pl0Command::nameOf).collect(Collectors.joining(", "));
    }
    return message
        + " (see `"
        + error.getCommandLine().getCommandSpec().qualifiedName()
        + " --help`)";
  }
}
