package pl0.cli.running;

import pl0.base.running.Program;
import pl0.cli.io.Streams;

/** Runs a program on the standard streams, and explains how it failed if it does. */
public final class Runner {
  private Runner() {}

  /** Returns the exit status. */
  public static int run(Program program, String name, Program.Options options, Streams streams) {
    Program.Result result;
    try (ProgramConsole console = new ProgramConsole(streams)) {
      result = program.run(console, options);
      console.out().flush();
    }
    FailureReport.printRunTimeError(name, result, streams);
    return result.status();
  }
}
