package pl0.dap.protocol;

import com.google.gson.JsonObject;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import pl0.base.messages.Message;
import pl0.base.running.Output;
import pl0.dap.session.DebugTarget;
import pl0.dap.session.Debugger;
import pl0.dap.session.Stop;

/**
 * Turns what the debugger reports into events. A client that {@code hasInputBox} asks for input
 * itself, so the console does not.
 */
record Events(
    Client client,
    ConsoleOutput console,
    boolean hasInputBox,
    BooleanSupplier preservesFocus,
    Runnable onExit)
    implements Debugger.Listener {
  static final int THREAD_ID = 1;
  static final String END_OF_INPUT = ":eof";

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
  public void failed(Message message) {
    console.say(OutputEventArgumentsCategory.STDERR, message);
  }

  @Override
  public void stopped(Stop stop) {
    console.flush();
    console.allowMoreAtOnce();
    StoppedEventArguments event = new StoppedEventArguments();
    event.setReason(stop.reason());
    event.setDescription(Objects.toString(stop.details(), null));
    event.setText(event.getDescription());
    event.setThreadId(THREAD_ID);
    event.setAllThreadsStopped(true);
    event.setPreserveFocusHint(preservesFocus.getAsBoolean() ? true : null);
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
  public void needsInput(DebugTarget.InputNeeded read) {
    Message kind = Message.of(read.wantsNumber ? "dap.input.integer" : "dap.input.line");
    Message wanted =
        read.variable != null ? Message.of("dap.input.for", kind, read.variable) : kind;
    String complaint =
        read.complaint == null
            ? ""
            : Message.text("dap.input.complaint", read.complaint.capitalised());
    if (hasInputBox) {
      console.flush();
    } else {
      console.say(
          OutputEventArgumentsCategory.CONSOLE,
          Message.of("dap.input.in-console", complaint, wanted, END_OF_INPUT));
    }
    JsonObject event = new JsonObject();
    event.addProperty("variable", read.variable);
    event.addProperty("prompt", Message.text("dap.input.prompt", complaint, wanted));
    client.inputNeeded(event);
  }
}
