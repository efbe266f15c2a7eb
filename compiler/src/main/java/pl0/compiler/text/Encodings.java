package pl0.compiler.text;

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

  static Charset guess(byte[] bytes) {
    if (mostlyZero(bytes, 1) && !mostlyZero(bytes, 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (mostlyZero(bytes, 0) && !mostlyZero(bytes, 1)) {
      return StandardCharsets.UTF_16BE;
    }
    if (decodes(bytes, UTF_8)) {
      return UTF_8;
    }
    if (looksChinese(bytes)
        && Charset.isSupported("GBK")
        && decodes(bytes, Charset.forName("GBK"))) {
      return Charset.forName("GBK");
    }
    return Charset.forName("windows-1252");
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

  /**
   * Western text is often valid GBK too, and would then lose the character after each accent, such
   * as a comment's closing brace. Common Chinese characters are two high bytes, and seldom stand
   * between two ASCII letters.
   */
  private static boolean looksChinese(byte[] bytes) {
    int balance = 0;
    for (int i = 0; i + 1 < bytes.length; i++) {
      if (bytes[i] < 0) {
        boolean insideWord = isLetter(bytes, i - 1) && isLetter(bytes, i + 2);
        balance += bytes[i + 1] < 0 && !insideWord ? 1 : -2;
        i++;
      }
    }
    return balance > 0;
  }

  private static boolean isLetter(byte[] bytes, int index) {
    return index >= 0
        && index < bytes.length
        && bytes[index] > 0
        && Character.isLetter(bytes[index]);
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
