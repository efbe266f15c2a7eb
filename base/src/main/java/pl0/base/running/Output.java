package pl0.base.running;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

/** Where a running program writes to. */
public interface Output {
  /** Drops everything. */
  Output NONE =
      new Output() {
        @Override
        public void writeInteger(int value) {}

        @Override
        public void writeCharacter(int codePoint) {}
      };

  void writeInteger(int value);

  void writeCharacter(int codePoint);

  default void writeText(String text) {
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      writeCharacter(text.codePointAt(i));
    }
  }

  /** For text in an unknown encoding. */
  default void writeBytes(byte[] bytes) {
    writeText(decode(bytes));
  }

  /** As UTF-8 if they can be, and else as Latin-1. */
  static String decode(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, ISO_8859_1);
  }

  default void writeLine(int value) {
    writeInteger(value);
    writeCharacter('\n');
  }

  /** The character to print for a value, which need not be a valid one. */
  static int printable(int value) {
    boolean isSurrogate = value >= Character.MIN_SURROGATE && value <= Character.MAX_SURROGATE;
    return Character.isValidCodePoint(value) && !isSurrogate ? value : 0xFFFD;
  }
}
