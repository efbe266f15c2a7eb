package pl0.lsp.protocol;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.protocol.MessageReader;
import pl0.protocol.ProtocolLog;

/** Answers the messages that never reach a handler, with the error codes of JSON-RPC. */
record BadMessages(MessageConsumer out, Session session) implements MessageReader.Listener {
  @Override
  public void unreadable(String body, Throwable cause) {
    ProtocolLog.warn("a malformed message was refused", cause);
    JsonElement json = parsed(body);
    if (json == null) {
      refuse(null, ResponseErrorCode.ParseError, "lsp.not-json");
    } else if (!(json instanceof JsonObject message)) {
      refuse(null, ResponseErrorCode.InvalidRequest, "lsp.not-an-object");
    } else if (message.get("method") instanceof JsonPrimitive method && method.isString()) {
      // A notification has no id, and must not be answered.
      if (message.get("id") instanceof JsonPrimitive id) {
        refuse(id, ResponseErrorCode.InvalidParams, "lsp.bad-parameters", method.getAsString());
      }
    } else if (!message.has("result") && !message.has("error")) {
      refuse(
          message.get("id") instanceof JsonPrimitive id ? id : null,
          ResponseErrorCode.InvalidRequest,
          "lsp.no-method");
    }
  }

  @Override
  public void tooLarge() {
    session.client().warn(Message.of("lsp.message-too-large"));
  }

  private static @Nullable JsonElement parsed(String body) {
    try {
      return new GsonBuilder()
          .setStrictness(Strictness.STRICT)
          .create()
          .fromJson(body, JsonElement.class);
    } catch (JsonParseException e) {
      return null;
    }
  }

  private void refuse(
      @Nullable JsonPrimitive id, ResponseErrorCode code, String key, Object... arguments) {
    ResponseMessage response = new ResponseMessage();
    response.setJsonrpc("2.0");
    if (id != null) {
      response.setRawId(
          id.isNumber() ? Either.forRight(id.getAsNumber()) : Either.forLeft(id.getAsString()));
    }
    response.setError(new ResponseError(code, Message.text(key, arguments), null));
    out.consume(response);
  }
}
