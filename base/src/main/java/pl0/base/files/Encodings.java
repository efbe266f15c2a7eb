package pl0.base.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Tells a file's encoding from its bytes. */
final class Encodings {
  private Encodings() {}

  /** The encoding that a byte-order mark declares, or null. */
  static @Nullable Charset marked(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return StandardCharsets.UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) ? StandardCharsets.UTF_16BE : null;
  }

  /** The kind of Unicode that unmarked bytes are in, or null if they are in none. */
  static @Nullable Charset unicode(byte[] bytes) {
    if (mostlyZero(bytes, 1) && !mostlyZero(bytes, 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (mostlyZero(bytes, 0) && !mostlyZero(bytes, 1)) {
      return StandardCharsets.UTF_16BE;
    }
    return decodes(bytes, UTF_8) ? UTF_8 : null;
  }

  static boolean decodes(byte[] bytes, Charset charset) {
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** ASCII in UTF-16 has a zero in every other byte. */
  private static boolean mostlyZero(byte[] bytes, int parity) {
    int sample = Math.min(bytes.length, 4096);
    int zeros = 0;
    for (int i = parity; i < sample; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros * 8 > sample;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
