package pl0.base.running;

/** Where a running program writes to. */
public interface Output {
  void writeInteger(int value);

  void writeCharacter(int codePoint);

  default void writeText(String text) {
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      writeCharacter(text.codePointAt(i));
    }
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
