package pl0.compiler.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A decoded file, with what it takes to write it back the way it was saved. */
public record TextFile(String text, Charset charset, boolean hasByteOrderMark) {
  public static final int MAX_BYTES = 32 << 20;

  private static final char BYTE_ORDER_MARK = '\uFEFF';

  /** Reads a file in the given encoding, or in the one that its bytes suggest. */
  public static TextFile read(Path path, @Nullable Charset encoding) throws UnreadableFile {
    return decode(readBytes(path), path.toString(), encoding);
  }

  public static byte[] readBytes(Path path) throws UnreadableFile {
    if (Files.isDirectory(path)) {
      throw new UnreadableFile(path.toString(), "this is a folder, not a file");
    }
    try (InputStream stream = Files.newInputStream(path)) {
      return readBytes(stream, path.toString());
    } catch (IOException e) {
      throw UnreadableFile.because(path.toString(), e);
    }
  }

  public static byte[] readBytes(InputStream stream, String name) throws UnreadableFile {
    try {
      byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new UnreadableFile(name, "the file is too large; the limit is 32 MiB");
      }
      return bytes;
    } catch (IOException e) {
      throw UnreadableFile.because(name, e);
    }
  }

  public static TextFile decode(byte[] bytes, String name, @Nullable Charset encoding)
      throws UnreadableFile {
    Charset charset = Encodings.marked(bytes);
    if (charset == null) {
      charset = encoding != null ? encoding : Encodings.guess(bytes);
    }
    if (charset.equals(encoding) && !Encodings.decodes(bytes, charset)) {
      throw new UnreadableFile(
          name, "the file is not valid " + charset.name() + "; try another --encoding, or none");
    }
    String text = new String(bytes, charset);
    if (looksBinary(text)) {
      throw new UnreadableFile(name, "this is a binary file, not text");
    }
    boolean marked = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK;
    return new TextFile(marked ? text.substring(1) : text, charset, marked);
  }

  private static boolean looksBinary(String text) {
    int sample = Math.min(text.length(), 4096);
    int controls = 0;
    for (int i = 0; i < sample; i++) {
      char c = text.charAt(i);
      if (c < ' ' && !Character.isWhitespace(c)) {
        controls++;
      }
    }
    return text.indexOf('\0') >= 0 || controls > 3 + sample / 30;
  }

  /** Other text as the bytes of a file that is saved like this one. */
  public byte[] encode(String newText) {
    return (hasByteOrderMark ? BYTE_ORDER_MARK + newText : newText).getBytes(charset);
  }
}
