package pl0.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * The client's end of a protocol with Content-Length framing. It shares no code with the server.
 */
final class Wire implements AutoCloseable {
  final Process process;
  final CompletableFuture<String> log;

  /** Every message so far, in the order of arrival. */
  final List<JsonObject> history = new CopyOnWriteArrayList<>();

  private final BlockingQueue<JsonObject> incoming = new LinkedBlockingQueue<>();
  private final List<JsonObject> unclaimed = new ArrayList<>();

  Wire(ProcessBuilder command) {
    try {
      process = command.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    log = Pl0.drain(process.getErrorStream());
    new Thread(this::read).start();
  }

  /** JSON in which single quotes stand for double ones, and each %s for an argument as JSON. */
  static JsonElement json(String template, Object... arguments) {
    return JsonParser.parseString(
        String.format(
            template.replace('\'', '"'),
            Arrays.stream(arguments).map(new Gson()::toJson).toArray()));
  }

  /** Follows a path such as {@code result.0.range}; null if it leads nowhere. */
  static JsonElement at(JsonElement json, String path) {
    JsonElement value = json;
    for (String step : path.split("\\.", -1)) {
      value =
          value instanceof JsonArray array
              ? array.get(Integer.parseInt(step))
              : value instanceof JsonObject object ? object.get(step) : null;
    }
    return value;
  }

  static String text(JsonElement json, String path) {
    JsonElement value = at(json, path);
    return value == null ? "" : value.isJsonPrimitive() ? value.getAsString() : value.toString();
  }

  /** The text at a path in each element of the array at another path. */
  static List<String> each(JsonElement json, String arrayPath, String path) {
    assertThat(at(json, arrayPath)).as("%s in %s", arrayPath, json).isInstanceOf(JsonArray.class);
    return at(json, arrayPath).getAsJsonArray().asList().stream()
        .map(element -> text(element, path))
        .toList();
  }

  void send(String message) {
    byte[] body = message.getBytes(UTF_8);
    try {
      process
          .getOutputStream()
          .write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
      process.getOutputStream().write(body);
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first message that passes the test and that no earlier call returned. */
  JsonObject await(Predicate<JsonObject> wanted) {
    for (int i = 0; ; i++) {
      if (i == unclaimed.size()) {
        unclaimed.add(next());
      }
      if (wanted.test(unclaimed.get(i))) {
        return unclaimed.remove(i);
      }
    }
  }

  private JsonObject next() {
    try {
      JsonObject message = incoming.poll(50, TimeUnit.SECONDS);
      assertThat(message).as("an awaited message; unclaimed: %s", unclaimed).isNotNull();
      assertThat(text(message, "broken")).as("the stream; unclaimed: %s", unclaimed).isEmpty();
      return message;
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private void read() {
    InputStream stream = process.getInputStream();
    try {
      while (true) {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
          int c = stream.read();
          if (c < 0) {
            throw new IOException("it ended");
          }
          header.append((char) c);
        }
        // Stray text on stdout fails here.
        int length = Integer.parseInt(header.toString().replace("Content-Length: ", "").strip());
        JsonObject message =
            JsonParser.parseString(new String(stream.readNBytes(length), UTF_8)).getAsJsonObject();
        history.add(message);
        incoming.add(message);
      }
    } catch (IOException | RuntimeException e) {
      incoming.add(json("{'broken': %s}", e.toString()).getAsJsonObject());
    }
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
