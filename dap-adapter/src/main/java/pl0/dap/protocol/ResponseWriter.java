package pl0.dap.protocol;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Map;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.jsonrpc.debug.json.DebugMessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.debug.messages.DebugResponseMessage;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;

/** Writes messages as lsp4j does, and adds the parts of a response that it leaves out. */
final class ResponseWriter extends DebugMessageJsonHandler {
  ResponseWriter(Map<String, JsonRpcMethod> methods) {
    super(methods);
  }

  @Override
  public String serialize(Message message) {
    String text = super.serialize(message);
    if (!(message instanceof DebugResponseMessage response)) {
      return text;
    }
    ResponseError error = response.getError();
    boolean lacksDataId =
        response.getResult() instanceof DataBreakpointInfoResponse info && info.getDataId() == null;
    if (error == null && !lacksDataId) {
      return text;
    }
    JsonObject json = JsonParser.parseString(text).getAsJsonObject();
    if (error != null) {
      json.add("body", errorBody(error));
    } else {
      json.getAsJsonObject("body").add("dataId", JsonNull.INSTANCE);
    }
    return json.toString();
  }

  private static JsonObject errorBody(ResponseError error) {
    JsonObject variables =
        error.getData() instanceof JsonObject place ? place.deepCopy() : new JsonObject();
    JsonObject details = new JsonObject();
    details.addProperty("id", error.getCode());
    if (variables.has("line")) {
      // The errors are in the console. A dialog would blame the launch configuration.
      details.addProperty("showUser", false);
    }
    // In a format, braces would be placeholders.
    details.addProperty("format", error.getMessage().contains("{") ? "{text}" : error.getMessage());
    variables.addProperty("text", error.getMessage());
    details.add("variables", variables);
    JsonObject body = new JsonObject();
    body.add("error", details);
    return body;
  }
}
