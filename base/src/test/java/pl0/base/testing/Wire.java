package pl0.base.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import pl0.base.DeepStack;

/**
 * The client's end of a protocol with Content-Length framing. It shares no code with the server.
 */
public final class Wire implements AutoCloseable {
  /** Null for a server in this process. */
  public final Process process;

  public final CompletableFuture<String> log;
  private final OutputStream toServer;

  /** Every message so far, in the order of arrival. */
  public final List<JsonObject> history = new CopyOnWriteArrayList<>();

  private final BlockingQueue<JsonObject> incoming = new LinkedBlockingQueue<>();
  private final List<JsonObject> unclaimed = new ArrayList<>();

  private Wire(Process process, InputStream fromServer, OutputStream toServer) {
    this.process = process;
    this.toServer = toServer;
    log = process == null ? null : drain(process.getErrorStream());
    startDaemon(() -> read(fromServer));
  }

  public static Wire toProcess(ProcessBuilder command) {
    try {
      Process process = command.start();
      return new Wire(process, process.getInputStream(), process.getOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a server on a thread of this process. */
  public static Wire toThread(BiConsumer<InputStream, OutputStream> server) {
    try {
      Pipe requests = Pipe.open();
      Pipe answers = Pipe.open();
      startDaemon(
          () ->
              server.accept(
                  Channels.newInputStream(requests.source()),
                  Channels.newOutputStream(answers.sink())));
      return new Wire(
          null,
          Channels.newInputStream(answers.source()),
          Channels.newOutputStream(requests.sink()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void startDaemon(Runnable work) {
    DeepStack.newThread(work, "wire").start();
  }

  public static CompletableFuture<String> drain(InputStream stream) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return new String(stream.readAllBytes(), UTF_8);
          } catch (IOException e) {
            return e.toString();
          }
        },
        work -> new Thread(work).start());
  }

  /** JSON in which single quotes stand for double ones, and each %s for an argument as JSON. */
  public static JsonElement json(String template, Object... arguments) {
    return JsonParser.parseString(
        String.format(
            template.replace('\'', '"'),
            Arrays.stream(arguments).map(new Gson()::toJson).toArray()));
  }

  /** Follows a path such as {@code result.0.range}; null if it leads nowhere. */
  public static JsonElement at(JsonElement json, String path) {
    JsonElement value = json;
    for (String step : path.split("\\.", -1)) {
      value =
          value instanceof JsonArray array
              ? array.get(Integer.parseInt(step))
              : value instanceof JsonObject object ? object.get(step) : null;
    }
    return value;
  }

  public static String text(JsonElement json, String path) {
    JsonElement value = at(json, path);
    return value == null ? "" : value.isJsonPrimitive() ? value.getAsString() : value.toString();
  }

  /** The text at a path in each element of the array at another path. */
  public static List<String> each(JsonElement json, String arrayPath, String path) {
    assertThat(at(json, arrayPath)).as("%s in %s", arrayPath, json).isInstanceOf(JsonArray.class);
    return at(json, arrayPath).getAsJsonArray().asList().stream()
        .map(element -> text(element, path))
        .toList();
  }

  public void send(String message) {
    byte[] body = message.getBytes(UTF_8);
    try {
      toServer.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
      toServer.write(body);
      toServer.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first message that passes the test and that no earlier call returned. */
  public JsonObject await(Predicate<JsonObject> wanted) {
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

  private void read(InputStream stream) {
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
    if (process != null) {
      process.destroyForcibly();
      return;
    }
    try {
      toServer.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
