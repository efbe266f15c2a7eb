package pl0.cli;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import pl0.base.DeepStack;
import pl0.base.files.UnreadableFile;
import pl0.base.loading.ProgramLoader;
import pl0.base.messages.LanguageWishes;
import pl0.base.messages.UserError;
import pl0.base.running.Program;
import pl0.base.running.ProgramHasErrors;
import pl0.base.settings.SettingsLayer;
import pl0.cli.commands.DapCommand;
import pl0.cli.commands.Pl0Command;
import pl0.cli.io.ExitStatus;
import pl0.cli.io.InputFiles;
import pl0.cli.io.LanguageChoice;
import pl0.cli.io.Streams;
import pl0.cli.io.WindowsArguments;
import pl0.cli.languages.Languages;
import pl0.cli.running.FailureReport;
import pl0.cli.running.Runner;

/** The entry point of the jar. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {
    // Numbers and reports read the same everywhere, also where a library formats them.
    Locale.setDefault(Locale.ROOT);
    Job job =
        new Job(
            File.separatorChar == '\\' ? WindowsArguments.restored(arguments) : arguments,
            Streams.ofProcess());
    Thread thread = DeepStack.newThread(job, "pl0");
    thread.start();
    thread.join();
    if (arguments.length > 0 && arguments[0].equals("run")) {
      // A run leaves nothing to tidy up, and an orderly exit takes a twentieth of a short one.
      Runtime.getRuntime().halt(job.status);
    }
    System.exit(job.status);
  }

  /** A command line as the work of a thread. */
  public static final class Job implements Runnable {
    private final String[] arguments;
    private final Streams streams;
    private int status = ExitStatus.INTERNAL_ERROR;

    public Job(String[] arguments, Streams streams) {
      this.arguments = arguments;
      this.streams = streams;
    }

    @Override
    public void run() {
      status = execute(List.of(arguments), streams);
    }
  }

  /** Runs a command line, and returns its exit status. Whatever goes wrong becomes one message. */
  static int execute(List<String> arguments, Streams streams) {
    try {
      List<String> rest = new ArrayList<>(arguments);
      LanguageWishes wishes = LanguageChoice.takeFrom(rest);
      LanguageChoice.of(wishes, streams).speak();
      wishes.remember();
      int status = dispatch(rest, streams);
      streams.flush();
      return status;
    } catch (ProgramHasErrors e) {
      FailureReport.printErrors(e, streams);
      return ExitStatus.SOURCE_ERRORS;
    } catch (UserError e) {
      streams.complain(e.reason());
      return ExitStatus.USAGE;
    } catch (UncheckedIOException e) {
      return outputFailed(requireNonNull(e.getCause()), streams);
    } catch (OutOfMemoryError e) {
      streams.complain("cli.out-of-memory");
      return ExitStatus.USAGE;
    } catch (RuntimeException | StackOverflowError e) {
      streams.complain("cli.internal-error", e);
      if (System.getenv("PL0_DEBUG") != null) {
        e.printStackTrace(streams.err());
      }
      return ExitStatus.INTERNAL_ERROR;
    }
  }

  /** The commands that must start fast, in their common forms, bypass the option parser. */
  private static int dispatch(List<String> arguments, Streams streams) {
    String command = arguments.isEmpty() ? "" : arguments.get(0);
    List<String> rest = arguments.subList(Math.min(1, arguments.size()), arguments.size());
    if ((command.equals("run") || command.equals("void"))
        && rest.size() == 1
        && (rest.get(0).equals(InputFiles.STANDARD_INPUT) || !rest.get(0).startsWith("-"))) {
      ProgramLoader loader = command.equals("run") ? Languages.loader() : Languages.voidLoader();
      InputFiles files = new InputFiles(streams, loader, SettingsLayer.NONE, null);
      return Runner.run(
          files.load(rest.get(0)),
          files.displayName(rest.get(0)),
          Program.Options.DEFAULT,
          streams);
    }
    if (command.equals("lsp") && rest.contains("--check")) {
      List<String> check = new ArrayList<>(arguments);
      check.set(0, "check");
      check.remove("--check");
      return Pl0Command.execute(check, streams);
    }
    if (command.equals("lsp") && (rest.isEmpty() || rest.equals(List.of("--stdio")))) {
      return Languages.serveEditor(streams.in(), streams.rawOut(), null);
    }
    if (command.equals("dap") && rest.isEmpty()) {
      return new DapCommand().run(streams);
    }
    return Pl0Command.execute(arguments, streams);
  }

  private static int outputFailed(IOException failure, Streams streams) {
    if (Streams.isClosedPipe(failure)) {
      return ExitStatus.BROKEN_PIPE;
    }
    streams.complain("cli.cannot-write-output", UnreadableFile.describe(failure));
    return ExitStatus.USAGE;
  }
}
