package pl0.cli.commands;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.messages.UserLanguage;
import pl0.cli.io.ExitStatus;
import pl0.cli.io.Streams;
import pl0.lsp.protocol.LanguageServerProcess;

/** Parses the command line, and hands over to a subcommand. */
@Command(
    name = "pl0",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Pl0Command.Version.class)
public final class Pl0Command {
  private static final List<Class<? extends Subcommand>> SUBCOMMANDS =
      List.of(
          CheckCommand.class,
          RunCommand.class,
          RunCommand.Pcode.class,
          VoidCommand.class,
          InitCommand.class,
          TestCommand.class,
          CompareCommand.class,
          CompileCommand.class,
          ListCommand.class,
          TokensCommand.class,
          AstCommand.class,
          FormatCommand.class,
          ExplainCommand.class,
          DialectsCommand.class,
          MachinesCommand.class,
          LspCommand.class,
          DapCommand.class);

  /** Only for the help: {@link pl0.cli.io.LanguageChoice} has taken it out of the arguments. */
  @Option(names = "--lang", paramLabel = "en|de|zh", scope = CommandLine.ScopeType.INHERIT)
  @Nullable String lang;

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"pl0 " + LanguageServerProcess.version()};
    }
  }

  public static int execute(List<String> arguments, Streams streams) {
    CommandLine commandLine = commandLine(arguments.isEmpty() ? "" : arguments.get(0));
    CommandLine.ParseResult parsed;
    try {
      parsed = commandLine.parseArgs(arguments.toArray(new String[0]));
    } catch (CommandLine.ParameterException e) {
      throw new UserError(explain(e));
    }
    for (CommandLine command : parsed.asCommandLineList()) {
      if (command.isUsageHelpRequested() || command.isVersionHelpRequested()) {
        streams.print(
            command.isUsageHelpRequested()
                ? usageOf(command)
                : new Version().getVersion()[0] + "\n");
        return ExitStatus.SUCCESS;
      }
    }
    if (!parsed.hasSubcommand()) {
      streams.err().print(usageOf(commandLine));
      return ExitStatus.USAGE;
    }
    return ((Subcommand) parsed.subcommand().commandSpec().userObject()).run(streams);
  }

  /** The help's words are looked up only now, to keep them off a normal start. */
  private static String usageOf(CommandLine command) {
    return command
        .setResourceBundle(Message.bundle("help", UserLanguage.current()))
        .getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  /** Setting up a subcommand is slow, so only the one that was named is set up. */
  private static CommandLine commandLine(String firstArgument) {
    CommandLine commandLine = new CommandLine(new Pl0Command());
    List<Class<? extends Subcommand>> named =
        SUBCOMMANDS.stream().filter(type -> nameOf(type).equals(firstArgument)).toList();
    for (Class<?> type : named.isEmpty() ? SUBCOMMANDS : named) {
      commandLine.addSubcommand(type);
    }
    // Otherwise picocli would read "@a.pl0" as a file of more arguments.
    return commandLine
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpWidth(100);
  }

  private static String nameOf(Class<?> type) {
    return requireNonNull(type.getAnnotation(Command.class)).name();
  }

  private static Message explain(CommandLine.ParameterException error) {
    // picocli's own words say more, but it has them only in English.
    Message message =
        UserLanguage.current() == UserLanguage.ENGLISH
            ? Message.verbatim(error.getMessage())
            : UsageErrors.describe(error);
    if (error instanceof CommandLine.UnmatchedArgumentException unmatched
        && error.getCommandLine().getParent() == null
        && !unmatched.isUnknownOption()) {
      message =
          Message.of(
              "cli.unknown-command",
              unmatched.getUnmatched().get(0),
              SUBCOMMANDS.stream().map(Pl0Command::nameOf).collect(Collectors.joining(", ")));
    }
    return Message.of(
        "cli.see-help", message, error.getCommandLine().getCommandSpec().qualifiedName());
  }
}
