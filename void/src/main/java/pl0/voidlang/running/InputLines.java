package pl0.voidlang.running;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl0.base.files.UnreadableFile;

/**
 * The lines of a stream in UTF-8, or in the encoding that its byte-order mark names. Null is the
 * end.
 */
public final class InputLines implements Supplier<@Nullable String> {
  private final InputStream in;
  private @Nullable BufferedReader reader;

  public InputLines(InputStream in) {
    this.in = in;
  }

  @Override
  public @Nullable String get() {
    try {
      if (reader != null) {
        return reader.readLine();
      }
      BufferedInputStream bytes = new BufferedInputStream(in);
      bytes.mark(1);
      // No UTF-8 has these two bytes, with which the marks of UTF-16 start.
      Charset charset = bytes.read() >= 0xFE ? StandardCharsets.UTF_16 : UTF_8;
      bytes.reset();
      reader = new BufferedReader(new InputStreamReader(bytes, charset));
      String first = reader.readLine();
      return first != null && first.startsWith("\uFEFF") ? first.substring(1) : first;
    } catch (IOException e) {
      throw new UnreadableFile("<stdin>", e);
    }
  }
}
