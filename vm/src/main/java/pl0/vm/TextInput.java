package pl0.vm;

/** Splits a source of characters into the integers, characters and lines that a program reads. */
public abstract class TextInput implements Input {
  private static final int LONGEST_WORD = 40;
  private static final int BYTE_ORDER_MARK = 0xFEFF;
  private static final int CONTROL_Z = 0x1A;

  /** The next code point without consuming it, or -1 at the end. */
  protected abstract int peek();

  /** Consumes the code point that {@link #peek} returned. */
  protected abstract void advance();

  @Override
  public int readInteger() {
    while (isBlank(peek())) {
      advance();
    }
    if (peek() < 0) {
      throw new Fault(Fault.Kind.INPUT_ENDED, "vm.input.ended");
    }
    StringBuilder word = new StringBuilder();
    while (peek() >= 0 && !isBlank(peek()) && word.length() < LONGEST_WORD) {
      if (Character.isDigit(peek()) && isLeadingZero(word)) {
        word.setLength(word.length() - 1);
      }
      word.appendCodePoint(Character.isISOControl(peek()) ? '?' : peek());
      advance();
    }
    return parseInteger(word.toString());
  }

  /** Such zeros are dropped, so that any word which reaches the longest length is no integer. */
  private static boolean isLeadingZero(StringBuilder word) {
    int last = word.length() - 1;
    return (last == 0 || (last == 1 && "+-".indexOf(word.charAt(0)) >= 0))
        && Character.digit(word.charAt(last), 10) == 0;
  }

  /** The value of one word of input. Throws the {@link Fault} that a read of it would. */
  public static int parseInteger(String word) {
    try {
      return Integer.parseInt(word);
    } catch (NumberFormatException e) {
      String key = word.matches("[-+]?[0-9]+") ? "vm.input.too-large" : "vm.input.not-an-integer";
      throw new Fault(Fault.Kind.INPUT_NOT_INTEGER, key, word);
    }
  }

  @Override
  public int readCharacter() {
    int character = peek();
    if (character >= 0) {
      advance();
    }
    return character;
  }

  @Override
  public void skipLine() {
    int character;
    do {
      character = readCharacter();
    } while (character >= 0 && character != '\n');
  }

  private static boolean isBlank(int character) {
    return character >= 0
        && (Character.isWhitespace(character)
            || Character.isSpaceChar(character)
            || character == BYTE_ORDER_MARK
            || character == CONTROL_Z);
  }
}
