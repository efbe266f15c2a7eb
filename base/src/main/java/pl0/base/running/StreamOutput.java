package pl0.base.running;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Buffered UTF-8 output that allocates nothing per value. A failed write throws unchecked. */
public final class StreamOutput implements Output {
  private static final int LONGEST_VALUE = "-2147483648\n".length();

  /** Multiplying and shifting by these divides by 100, also before the JVM optimises the code. */
  private static final long HUNDREDTH = 1374389535;

  private static final int HUNDREDTH_SHIFT = 37;
  private static final int[] POWERS_OF_TEN = {
    1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000
  };

  /** The characters of 00 to 99, which halve the divisions for a number. */
  private static final byte[] DIGIT_PAIRS = new byte[200];

  static {
    for (int i = 0; i < 100; i++) {
      DIGIT_PAIRS[2 * i] = (byte) ('0' + i / 10);
      DIGIT_PAIRS[2 * i + 1] = (byte) ('0' + i % 10);
    }
  }

  private final OutputStream stream;
  private final boolean interactive;
  private final byte[] buffer = new byte[1 << 16];
  private int length;
  private boolean closed;

  /** Output of this run, and of the longest so far. A restarted run skips what is already out. */
  private long produced;

  private long shown;
  private boolean atLineStart = true;

  /** Interactive output is shown as soon as it is written. */
  public StreamOutput(OutputStream stream, boolean interactive) {
    this.stream = stream;
    this.interactive = interactive;
  }

  @Override
  public void writeInteger(int value) {
    commit(putDigits(value));
  }

  @Override
  public void writeLine(int value) {
    int end = putDigits(value);
    buffer[end] = '\n';
    commit(end + 1);
  }

  @Override
  public void writeCharacter(int codePoint) {
    commit(putCharacter(codePoint));
  }

  /** Interactive output is shown once for the whole text. */
  @Override
  public void writeText(String text) {
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      length = putCharacter(text.codePointAt(i));
      if (length > buffer.length - LONGEST_VALUE) {
        flush();
      }
    }
    commit(length);
  }

  private int putCharacter(int codePoint) {
    int character = Output.printable(codePoint);
    int end = length;
    if (character < 0x80) {
      buffer[end++] = (byte) character;
    } else {
      int continuations = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
      buffer[end++] = (byte) ((0xFF80 >> continuations) | (character >> (6 * continuations)));
      for (int shift = 6 * (continuations - 1); shift >= 0; shift -= 6) {
        buffer[end++] = (byte) (0x80 | ((character >> shift) & 0x3F));
      }
    }
    return end;
  }

  /** They go out as they are. */
  @Override
  public void writeBytes(byte[] bytes) {
    for (byte value : bytes) {
      buffer[length] = value;
      commit(length + 1);
    }
  }

  private int putDigits(int value) {
    int start = length;
    if (value < 0) {
      buffer[start++] = '-';
    }
    // A long, because the lowest int cannot be negated as an int.
    long rest = Math.abs((long) value);
    int end = start + digitCount(rest);
    int at = end;
    while (rest >= 100) {
      long quotient = (rest * HUNDREDTH) >>> HUNDREDTH_SHIFT;
      int pair = 2 * (int) (rest - quotient * 100);
      buffer[--at] = DIGIT_PAIRS[pair + 1];
      buffer[--at] = DIGIT_PAIRS[pair];
      rest = quotient;
    }
    // With one digit left, the second write replaces the leading zero.
    buffer[start] = DIGIT_PAIRS[2 * (int) rest];
    buffer[at - 1] = DIGIT_PAIRS[2 * (int) rest + 1];
    return end;
  }

  private static int digitCount(long magnitude) {
    // Ten bits make about three digits, so this is the count or one less.
    int estimate = ((64 - Long.numberOfLeadingZeros(magnitude | 1)) * 1233) >>> 12;
    return (magnitude | 1) >= POWERS_OF_TEN[estimate] ? estimate + 1 : estimate;
  }

  private void commit(int end) {
    length = end;
    if (interactive || end > buffer.length - LONGEST_VALUE) {
      flush();
    }
  }

  public synchronized void flush() {
    int pending = length;
    length = 0;
    int repeated = (int) Math.min(pending, shown - produced);
    produced += pending;
    shown = Math.max(shown, produced);
    if (pending > repeated && !closed) {
      atLineStart = buffer[pending - 1] == '\n';
      try {
        stream.write(buffer, repeated, pending - repeated);
        stream.flush();
      } catch (IOException e) {
        closed = true;
        throw new UncheckedIOException(e);
      }
    }
  }

  /**
   * Writes what is pending and nothing after it. Another thread may call this while a run goes on.
   */
  public synchronized void close() {
    flush();
    closed = true;
  }

  /** Whether what was flushed so far ends with a whole line. */
  public boolean isAtLineStart() {
    return atLineStart;
  }

  /** Says that the program starts again, and will first write what it has written so far. */
  public synchronized void rewind() {
    flush();
    produced = 0;
  }
}
