package pl0.vm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Program input from a stream of UTF-8, or of UTF-16 with a byte-order mark. */
public final class StreamInput extends TextInput {
  private static final int NOTHING = -2;

  private final InputStream stream;
  private final Runnable beforeWaiting;
  private @Nullable Reader reader;
  private int next = NOTHING;

  /** {@code beforeWaiting} runs whenever a read may block, so that a question shows before it. */
  public StreamInput(InputStream stream, Runnable beforeWaiting) {
    this.stream = stream;
    this.beforeWaiting = beforeWaiting;
  }

  @Override
  protected int peek() {
    if (next == NOTHING) {
      try {
        next = readCodePoint();
      } catch (IOException e) {
        throw new Fault(Fault.Kind.INPUT_ENDED, "vm.input.unreadable", e.getMessage());
      }
    }
    return next;
  }

  @Override
  protected void advance() {
    next = NOTHING;
  }

  private int readCodePoint() throws IOException {
    if (reader == null || !reader.ready()) {
      beforeWaiting.run();
    }
    if (reader == null) {
      reader = open();
    }
    int unit = reader.read();
    if (unit >= 0 && Character.isHighSurrogate((char) unit)) {
      return Character.toCodePoint((char) unit, (char) reader.read());
    }
    return unit;
  }

  private Reader open() throws IOException {
    BufferedInputStream bytes = new BufferedInputStream(stream);
    bytes.mark(1);
    int first = bytes.read();
    if (first < 0) {
      return Reader.nullReader();
    }
    bytes.reset();
    // Neither byte of a UTF-16 mark occurs in UTF-8.
    return new BufferedReader(
        new InputStreamReader(bytes, first >= 0xFE ? StandardCharsets.UTF_16 : UTF_8));
  }
}
