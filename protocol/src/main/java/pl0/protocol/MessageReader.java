package pl0.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.concurrent.Executor;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.jspecify.annotations.Nullable;

/**
 * Reads framed messages and hands them to lsp4j. Its own reader parses straight from the stream, so
 * one malformed message makes it lose the framing for good; this one reads each body whole first.
 */
public final class MessageReader {
  /** Hears of the messages that cannot be handed on. */
  public interface Listener {
    void unreadable(String body, Throwable cause);

    void tooLarge();
  }

  private static final String LENGTH_HEADER = "content-length:";
  private static final int LONGEST_HEADER = 1000;

  private final InputStream in;
  private final MessageJsonHandler json;
  private final RemoteEndpoint endpoint;
  private final Listener listener;

  public MessageReader(
      InputStream in, MessageJsonHandler json, RemoteEndpoint endpoint, Listener listener) {
    this.in = new BufferedInputStream(in);
    this.json = json;
    this.endpoint = endpoint;
    this.listener = listener;
  }

  /** Has each message handled by an executor, in order, and returns when the input ends. */
  public void readAll(Executor handler) {
    try {
      for (int length = readHeaders(); length >= 0; length = readHeaders()) {
        String body = readBody(length);
        handler.execute(body == null ? listener::tooLarge : () -> deliver(body));
      }
    } catch (IOException e) {
      ProtocolLog.warn("the connection failed", e);
    }
  }

  /** Null if there is no room for it. It is passed over then, so that the next one can be read. */
  private @Nullable String readBody(int length) throws IOException {
    int unread = length;
    try {
      byte[] body = new byte[length];
      unread = 0;
      return new String(body, 0, in.readNBytes(body, 0, length), UTF_8);
    } catch (OutOfMemoryError e) {
      // A pipe cannot seek, so the bytes are read and dropped.
      while (unread > 0 && in.read() >= 0) {
        unread--;
      }
      return null;
    }
  }

  private void deliver(String body) {
    try {
      endpoint.consume(requireNonNull(json.parseMessage(body)));
    } catch (OutOfMemoryError e) {
      listener.tooLarge();
    } catch (RuntimeException | StackOverflowError e) {
      listener.unreadable(body, e);
    }
  }

  /** The length of the next body, or -1 at the end of input. */
  private int readHeaders() throws IOException {
    int length = -1;
    for (String line = readLine(); line != null; line = readLine()) {
      int header = line.toLowerCase(Locale.ROOT).indexOf(LENGTH_HEADER);
      if (header >= 0) {
        try {
          length = Integer.parseInt(line.substring(header + LENGTH_HEADER.length()).strip());
        } catch (NumberFormatException e) {
          ProtocolLog.warn("a malformed header was ignored", e);
        }
      } else if (line.isEmpty() && length >= 0) {
        return length;
      }
    }
    return -1;
  }

  private @Nullable String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n'; c = in.read()) {
      if (c < 0) {
        return null;
      }
      if (c != '\r' && line.length() < LONGEST_HEADER) {
        line.append((char) c);
      }
    }
    return line.toString();
  }
}
