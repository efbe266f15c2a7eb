package pl0.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.Pipe;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;

/**
 * The standard streams, in UTF-8 whatever the locale. A failed write to stdout throws unchecked.
 */
public final class Streams {
  private static final String ERASE_LINE = "\r\u001B[K";

  private final InputStream in;
  private final OutputStream rawOut;
  private final Writer out;
  private final PrintStream err;
  private final String terminals;
  private boolean showsProgress;

  /** {@code terminals} holds the digit of each stream that is a terminal. */
  public Streams(InputStream in, OutputStream out, OutputStream err, String terminals) {
    this.in = in;
    this.rawOut = out;
    this.out = new OutputStreamWriter(out, UTF_8);
    this.err = new PrintStream(err, true, UTF_8);
    this.terminals = terminals;
  }

  public static Streams ofProcess() {
    // A stray print must not end up in a protocol or in a program's output.
    System.setOut(System.err);
    String terminals = System.getProperty("pl0.terminals");
    if (terminals == null) {
      terminals = hasConsole() ? "012" : "";
    }
    // If an editor shows both pipes as one terminal, only a shared stream keeps them in order.
    FileDescriptor err =
        Boolean.getBoolean("pl0.mergeStreams") ? FileDescriptor.out : FileDescriptor.err;
    return new Streams(
        System.in, new FileOutputStream(FileDescriptor.out), new FileOutputStream(err), terminals);
  }

  @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 have a console even without a terminal.
  private static boolean hasConsole() {
    int version = Runtime.version().feature();
    return (version < 22 || version > 24) && System.console() != null;
  }

  public InputStream in() {
    return in;
  }

  public OutputStream rawOut() {
    return rawOut;
  }

  public PrintStream err() {
    return err;
  }

  public boolean inIsTerminal() {
    return terminals.contains("0");
  }

  public boolean outIsTerminal() {
    return terminals.contains("1");
  }

  public boolean errIsTerminal() {
    return terminals.contains("2");
  }

  public Palette outPalette() {
    return palette(outIsTerminal());
  }

  public Palette errPalette() {
    return palette(errIsTerminal());
  }

  private static Palette palette(boolean isTerminal) {
    String noColor = System.getenv("NO_COLOR");
    return new Palette(
        isTerminal
            && (noColor == null || noColor.isEmpty())
            && !"dumb".equals(System.getenv("TERM")));
  }

  /** A line on stderr that the next output replaces. */
  public void showProgress(String text) {
    flush();
    err.print(ERASE_LINE + text);
    err.flush();
    showsProgress = true;
  }

  void clearProgress() {
    if (showsProgress) {
      err.print(ERASE_LINE);
      err.flush();
      showsProgress = false;
    }
  }

  public void print(String text) {
    clearProgress();
    try {
      out.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void write(byte[] bytes) {
    try {
      rawOut.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void println(String line) {
    print(line + "\n");
  }

  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether a write failed only because its reader has left, as {@code head} does. */
  public static boolean isClosedPipe(IOException failure) {
    // Java tells this only by a translated message, so we close a pipe of our own and compare.
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException known) {
      return failure instanceof ClosedChannelException
          || Objects.equals(known.getMessage(), failure.getMessage());
    }
  }

  public void complain(String key, @Nullable Object... arguments) {
    complain(Message.of(key, arguments));
  }

  public void complain(Message message) {
    clearProgress();
    err.print("pl0: " + UserText.printable(message.toString()) + "\n");
  }
}
