package pl0.dap.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static pl0.base.testing.Wire.each;
import static pl0.base.testing.Wire.json;
import static pl0.base.testing.Wire.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import pl0.base.loading.ProgramLoader;
import pl0.base.testing.Wire;
import pl0.compiler.language.Pl0Language;
import pl0.compiler.running.Cl0Executable;
import pl0.compiler.running.CodeFiles;
import pl0.dap.pl0.Cl0Debuggee;
import pl0.dap.pl0.Pl0Debuggee;
import pl0.dap.protocol.DebugAdapterProcess;
import pl0.dap.protocol.DebuggeeLoader;
import pl0.dap.voidlang.VoidDebuggee;
import pl0.voidlang.language.VoidLanguage;
import pl0.voidlang.running.VoidProgram;

/** A debugger's user interface, for tests of the real adapter. */
public final class DapClient implements AutoCloseable {
  public static final DebuggeeLoader LOADER =
      new DebuggeeLoader(
          new ProgramLoader(
              List.of(new Pl0Language(), new VoidLanguage()), List.of(CodeFiles.values())),
          (file, program) ->
              program instanceof VoidProgram ours
                  ? new VoidDebuggee(file, ours.tree())
                  : program instanceof Cl0Executable bytecode
                      ? new Cl0Debuggee(file, bytecode.program())
                      : Pl0Debuggee.of(file, program));

  public final Wire wire;
  private int sequence;

  /** The last stopped event's body. */
  public JsonElement stop;

  /** With an adapter in this process. */
  public DapClient() {
    wire = Wire.toThread((in, out) -> DebugAdapterProcess.serve(in, out, LOADER));
  }

  public DapClient(ProcessBuilder command) {
    wire = Wire.toProcess(command);
  }

  public JsonObject attempt(String command, String arguments, Object... values) {
    String number = Integer.toString(++sequence);
    wire.send(
        json(
                "{'seq': %s, 'type': 'request', 'command': %s, 'arguments': %s}",
                sequence, command, json(arguments, values))
            .toString());
    return wire.await(message -> text(message, "request_seq").equals(number));
  }

  public JsonElement request(String command, String arguments, Object... values) {
    JsonObject response = attempt(command, arguments, values);
    assertThat(text(response, "success")).as("%s", response).isEqualTo("true");
    return response.get("body");
  }

  public JsonElement event(String name) {
    return wire.await(message -> text(message, "event").equals(name)).get("body");
  }

  /** Starts a program, and waits at its entry. */
  public DapClient enter(Path program, String moreArguments) {
    request("initialize", "{'adapterID': 'pl0'}");
    request(
        "launch", "{'program': %s, 'stopOnEntry': true" + moreArguments + "}", program.toString());
    request("configurationDone", "{}");
    assertThat(awaitStop()).startsWith("entry");
    return this;
  }

  public JsonElement breakpoints(Path program, String list) {
    return request(
        "setBreakpoints",
        "{'source': {'path': %s}, 'breakpoints': " + list + "}",
        program.toString());
  }

  /** Makes a move, and says why and where it ended, as in "step p:4". */
  public String move(String command) {
    request(command, "{'threadId': 1}");
    return awaitStop();
  }

  public String awaitStop() {
    stop = event("stopped");
    JsonElement top = frame(0);
    return text(stop, "reason") + " " + text(top, "name") + ":" + text(top, "line");
  }

  public JsonElement frame(int index) {
    return Wire.at(
        request("stackTrace", "{'threadId': 1, 'startFrame': %s, 'levels': 1}", index),
        "stackFrames.0");
  }

  public JsonElement scopes(int frame) {
    return request("scopes", "{'frameId': %s}", Wire.at(frame(frame), "id"));
  }

  public int scope(int frame, String name) {
    JsonElement scopes = scopes(frame);
    return Integer.parseInt(
        each(scopes, "scopes", "variablesReference")
            .get(each(scopes, "scopes", "name").indexOf(name)));
  }

  public List<String> variables(int reference) {
    return Wire.at(request("variables", "{'variablesReference': %s}", reference), "variables")
        .getAsJsonArray()
        .asList()
        .stream()
        .map(variable -> text(variable, "name") + " = " + text(variable, "value"))
        .toList();
  }

  /** The result, or the message if it fails. */
  public String evaluate(String expression) {
    JsonObject response = attempt("evaluate", "{'expression': %s, 'context': 'repl'}", expression);
    return text(response, "body.result") + text(response, "message");
  }

  public String output(String category) {
    return wire.history.stream()
        .filter(message -> text(message, "body.category").equals(category))
        .map(message -> text(message, "body.output"))
        .collect(Collectors.joining());
  }

  /** Runs on to the end, and returns the exit status. */
  public int finish() {
    request("continue", "{'threadId': 1}");
    return Integer.parseInt(text(event("exited"), "exitCode"));
  }

  @Override
  public void close() {
    wire.close();
  }
}
