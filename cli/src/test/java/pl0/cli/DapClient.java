package pl0.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static pl0.cli.Wire.each;
import static pl0.cli.Wire.json;
import static pl0.cli.Wire.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A debugger's user interface, for tests of the real adapter. */
final class DapClient implements AutoCloseable {
  final Wire wire = new Wire(Pl0.command(Pl0.ROOT, "dap"));
  private int sequence;

  /** The last stopped event's body. */
  JsonElement stop;

  JsonObject attempt(String command, String arguments, Object... values) {
    String number = Integer.toString(++sequence);
    wire.send(
        json(
                "{'seq': %s, 'type': 'request', 'command': %s, 'arguments': %s}",
                sequence, command, json(arguments, values))
            .toString());
    return wire.await(message -> text(message, "request_seq").equals(number));
  }

  JsonElement request(String command, String arguments, Object... values) {
    JsonObject response = attempt(command, arguments, values);
    assertThat(text(response, "success")).as("%s", response).isEqualTo("true");
    return response.get("body");
  }

  JsonElement event(String name) {
    return wire.await(message -> text(message, "event").equals(name)).get("body");
  }

  /** Starts a program, and waits at its entry. */
  DapClient enter(Path program, String moreArguments) {
    request("initialize", "{'adapterID': 'pl0'}");
    request(
        "launch", "{'program': %s, 'stopOnEntry': true" + moreArguments + "}", program.toString());
    request("configurationDone", "{}");
    assertThat(awaitStop()).startsWith("entry");
    return this;
  }

  JsonElement breakpoints(Path program, String list) {
    return request(
        "setBreakpoints",
        "{'source': {'path': %s}, 'breakpoints': " + list + "}",
        program.toString());
  }

  /** Makes a move, and says why and where it ended, as in "step p:4". */
  String move(String command) {
    request(command, "{'threadId': 1}");
    return awaitStop();
  }

  String awaitStop() {
    stop = event("stopped");
    JsonElement top = frame(0);
    return text(stop, "reason") + " " + text(top, "name") + ":" + text(top, "line");
  }

  JsonElement frame(int index) {
    return Wire.at(
        request("stackTrace", "{'threadId': 1, 'startFrame': %s, 'levels': 1}", index),
        "stackFrames.0");
  }

  JsonElement scopes(int frame) {
    return request("scopes", "{'frameId': %s}", Wire.at(frame(frame), "id"));
  }

  int scope(int frame, String name) {
    JsonElement scopes = scopes(frame);
    return Integer.parseInt(
        each(scopes, "scopes", "variablesReference")
            .get(each(scopes, "scopes", "name").indexOf(name)));
  }

  List<String> variables(int reference) {
    return Wire.at(request("variables", "{'variablesReference': %s}", reference), "variables")
        .getAsJsonArray()
        .asList()
        .stream()
        .map(variable -> text(variable, "name") + " = " + text(variable, "value"))
        .toList();
  }

  /** The result, or the message if it fails. */
  String evaluate(String expression) {
    JsonObject response = attempt("evaluate", "{'expression': %s, 'context': 'repl'}", expression);
    return text(response, "body.result") + text(response, "message");
  }

  String output(String category) {
    return wire.history.stream()
        .filter(message -> text(message, "body.category").equals(category))
        .map(message -> text(message, "body.output"))
        .collect(Collectors.joining());
  }

  /** Runs on to the end, and returns the exit status. */
  int finish() {
    request("continue", "{'threadId': 1}");
    return Integer.parseInt(text(event("exited"), "exitCode"));
  }

  @Override
  public void close() {
    wire.close();
  }
}
