package pl0.dap.protocol;

import com.google.gson.JsonObject;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.jspecify.annotations.Nullable;
import pl0.dap.session.Debugger;
import pl0.dap.session.Stop;
import pl0.vm.Output;

/** Turns what the debugger reports into events. */
final class Events implements Debugger.Listener {
  static final int THREAD_ID = 1;
  static final String END_OF_INPUT = ":eof";

  private final Client client;
  private final ConsoleOutput console;
  private final boolean hasInputBox;
  private final Runnable onExit;

  /** A client that {@code hasInputBox} asks for input itself, so the console does not. */
  Events(Client client, ConsoleOutput console, boolean hasInputBox, Runnable onExit) {
    this.hasInputBox = hasInputBox;
    this.client = client;
    this.console = console;
    this.onExit = onExit;
  }

  @Override
  public void writeInteger(int value) {
    console.of(OutputEventArgumentsCategory.STDOUT).append(value);
  }

  @Override
  public void writeCharacter(int codePoint) {
    console.of(OutputEventArgumentsCategory.STDOUT).appendCodePoint(Output.printable(codePoint));
  }

  @Override
  public void logged(String line) {
    console.of(OutputEventArgumentsCategory.CONSOLE).append(line).append('\n');
  }

  @Override
  public void failed(String message) {
    console.say(OutputEventArgumentsCategory.STDERR, message);
  }

  @Override
  public void stopped(Stop stop) {
    console.flush();
    console.forgiveDebt();
    StoppedEventArguments event = new StoppedEventArguments();
    event.setReason(stop.reason());
    event.setDescription(stop.details());
    event.setText(stop.details());
    event.setThreadId(THREAD_ID);
    event.setAllThreadsStopped(true);
    event.setHitBreakpointIds(
        stop.breakpointIds().isEmpty() ? null : stop.breakpointIds().toArray(new Integer[0]));
    client.stopped(event);
  }

  @Override
  public void exited(int status) {
    console.flush();
    ExitedEventArguments event = new ExitedEventArguments();
    event.setExitCode(status);
    client.exited(event);
    onExit.run();
  }

  @Override
  public void needsInput(
      @Nullable String variable, boolean wantsNumber, @Nullable String complaint) {
    String wanted =
        (wantsNumber ? "an integer" : "a line of text")
            + (variable != null ? " for " + variable : "");
    String prefix =
        complaint == null
            ? ""
            : Character.toUpperCase(complaint.charAt(0)) + complaint.substring(1) + ". ";
    if (hasInputBox) {
      console.flush();
    } else {
      console.say(
          OutputEventArgumentsCategory.CONSOLE,
          prefix
              + "Waiting for input: type "
              + wanted
              + " in the debug console ("
              + END_OF_INPUT
              + " ends the input).");
    }
    JsonObject event = new JsonObject();
    event.addProperty("variable", variable);
    event.addProperty("prompt", prefix + "Type " + wanted);
    client.inputNeeded(event);
  }
}
