package pl0.base.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A decoded file, with what it takes to write it back the way it was saved. */
public record TextFile(String text, Charset charset, boolean hasByteOrderMark) {
  public static final int MAX_BYTES = 32 << 20;

  private static final char BYTE_ORDER_MARK = '\uFEFF';

  /** Reads a file in the encoding that its bytes suggest. */
  public static TextFile read(Path path) {
    return readings(readBytes(path), path.toString(), null, null).get(0);
  }

  public static byte[] readBytes(Path path) {
    if (Files.isDirectory(path)) {
      throw new UnreadableFile(path, "base.file.is-folder");
    }
    try (InputStream stream = Files.newInputStream(path)) {
      return readBytes(stream, path.toString());
    } catch (IOException e) {
      throw new UnreadableFile(path, e);
    }
  }

  public static byte[] readBytes(InputStream stream, String name) {
    try {
      byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new UnreadableFile(name, "base.file.too-large");
      }
      return bytes;
    } catch (IOException e) {
      throw new UnreadableFile(name, e);
    }
  }

  /**
   * The texts that some bytes may stand for, the likeliest first. A byte-order mark settles it.
   *
   * @param demanded an encoding that settles it otherwise
   * @param usual the encoding of a course's files. Editors write UTF-8 all the same, and bytes that
   *     are valid as such seldom are anything else.
   */
  public static List<TextFile> readings(
      byte[] bytes, String name, @Nullable Charset demanded, @Nullable Charset usual) {
    Charset marked = Encodings.marked(bytes);
    Charset unicode = marked != null ? marked : demanded != null ? null : Encodings.unicode(bytes);
    Charset named = demanded != null ? demanded : usual;
    if (unicode == null && named != null && !Encodings.decodes(bytes, named)) {
      throw new UnreadableFile(
          name,
          demanded != null ? "base.file.not-demanded-encoding" : "base.file.not-usual-encoding",
          named.name());
    }
    Charset charset = unicode != null ? unicode : named;
    TextFile first = of(bytes, charset != null ? charset : ISO_8859_1);
    if (looksBinary(first.text)) {
      throw new UnreadableFile(name, "base.file.binary");
    }
    if (charset == null) {
      return LegacyEncoding.readingsOf(bytes);
    }
    boolean hasSecond =
        marked == null
            && UTF_8.equals(unicode)
            && usual != null
            && first.text.length() < bytes.length
            && Encodings.decodes(bytes, usual);
    return hasSecond ? List.of(first, of(bytes, requireNonNull(usual))) : List.of(first);
  }

  static TextFile of(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    boolean marked = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK;
    return new TextFile(marked ? text.substring(1) : text, charset, marked);
  }

  public boolean isUnicode() {
    return charset.name().startsWith("UTF-");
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

  /** Encodes new text with this file's encoding and byte-order mark. */
  public byte[] encode(String newText) {
    return (hasByteOrderMark ? BYTE_ORDER_MARK + newText : newText).getBytes(charset);
  }
}
