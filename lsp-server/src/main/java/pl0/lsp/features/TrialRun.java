package pl0.lsp.features;

import pl0.compiler.Analysis;
import pl0.compiler.Executable;
import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.diagnostics.Messages;
import pl0.vm.Fault;
import pl0.vm.Machine;
import pl0.vm.Output;
import pl0.vm.RecordedInput;

/** Runs a short program inside the server, for editors that have no Run command of their own. */
public final class TrialRun {
  private static final long MOST_STEPS = 50_000_000;
  private static final int LONGEST_OUTPUT = 2000;

  private TrialRun() {}

  /** What the program prints and how it ends, as a message for the user. */
  public static String of(Analysis analysis) {
    if (!analysis.errors().isEmpty()) {
      Diagnostic error = analysis.errors().get(0);
      return Messages.get(
          "server.has-errors",
          analysis.source().lineOf(error.span().start()) + 1,
          error.fullMessage());
    }
    Executable executable = Executable.of(analysis);
    ShortOutput output = new ShortOutput();
    Machine machine =
        new Machine(
            executable.code(), RecordedInput.of(""), output, analysis.settings().tracesStores());
    try {
      machine.runToEnd(MOST_STEPS);
      return output.text.isEmpty() ? Messages.get("server.no-output") : output.shown();
    } catch (Fault fault) {
      int address = machine.callStack()[0];
      boolean needsTerminal =
          fault.kind() == Fault.Kind.INPUT_ENDED || fault.kind() == Fault.Kind.STEP_LIMIT;
      String ending =
          needsTerminal
              ? Messages.get("server.needs-terminal")
              : Messages.get(
                  "server.run-time-error",
                  executable.lineOf(address) + 1,
                  executable.describe(fault, address));
      return (output.shown() + "\n" + ending).strip();
    }
  }

  private static final class ShortOutput implements Output {
    final StringBuilder text = new StringBuilder();

    @Override
    public void writeInteger(int value) {
      if (text.length() < LONGEST_OUTPUT) {
        text.append(value);
      }
    }

    @Override
    public void writeCharacter(int codePoint) {
      if (text.length() < LONGEST_OUTPUT) {
        text.appendCodePoint(Output.printable(codePoint));
      }
    }

    String shown() {
      return text.toString().stripTrailing() + (text.length() < LONGEST_OUTPUT ? "" : " ...");
    }
  }
}
