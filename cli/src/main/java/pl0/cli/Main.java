package pl0.cli;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import pl0.compiler.DeepStack;
import pl0.compiler.settings.Layer;
import pl0.compiler.text.UnreadableFile;
import pl0.lsp.protocol.LanguageServerProcess;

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
    System.exit(job.status);
  }

  static final class Job implements Runnable {
    private final String[] arguments;
    private final Streams streams;
    private int status = Status.INTERNAL_ERROR;

    Job(String[] arguments, Streams streams) {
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
      int status = dispatch(arguments, streams);
      streams.flush();
      return status;
    } catch (UnreadableFile | UsageError e) {
      streams.complain(String.valueOf(e.getMessage()));
      return Status.USAGE;
    } catch (UncheckedIOException e) {
      return outputFailed(e, streams);
    } catch (OutOfMemoryError e) {
      streams.complain("out of memory; allow more with PL0_JAVA_OPTS=-Xmx4g");
      return Status.USAGE;
    } catch (RuntimeException | StackOverflowError e) {
      streams.complain("internal error, please report it with the file that caused it: " + e);
      if (System.getenv("PL0_DEBUG") != null) {
        e.printStackTrace(streams.err());
      }
      return Status.INTERNAL_ERROR;
    }
  }

  /** The commands that must start fast, in their common forms, bypass the option parser. */
  private static int dispatch(List<String> arguments, Streams streams) throws UnreadableFile {
    String command = arguments.isEmpty() ? "" : arguments.get(0);
    List<String> rest = arguments.subList(Math.min(1, arguments.size()), arguments.size());
    if (command.equals("run")
        && rest.size() == 1
        && (rest.get(0).equals(Sources.STANDARD_INPUT) || !rest.get(0).startsWith("-"))) {
      return new Runner(streams, new Sources(streams, Layer.NONE, null), Runner.Options.DEFAULT)
          .run(rest.get(0));
    }
    if (command.equals("lsp") && rest.contains("--check")) {
      List<String> check = new ArrayList<>(arguments);
      check.set(0, "check");
      check.remove("--check");
      return Pl0Command.execute(check, streams);
    }
    if (command.equals("lsp") && (rest.isEmpty() || rest.equals(List.of("--stdio")))) {
      return LanguageServerProcess.serve(streams.in(), streams.rawOut(), null);
    }
    if (command.equals("dap") && rest.isEmpty()) {
      return new DapCommand().run(streams);
    }
    return Pl0Command.execute(arguments, streams);
  }

  private static int outputFailed(UncheckedIOException failure, Streams streams) {
    String cause = UnreadableFile.describe(requireNonNull(failure.getCause()));
    // The reader has left, as `head` does. That is no news to anyone.
    if (cause.contains("pipe")) {
      return Status.BROKEN_PIPE;
    }
    streams.complain("cannot write the output: " + cause);
    return Status.USAGE;
  }
}
