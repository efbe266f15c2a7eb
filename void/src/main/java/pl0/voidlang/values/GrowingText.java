package pl0.voidlang.values;

import org.jspecify.annotations.Nullable;

/**
 * A long Str that {@code +} made. It is the start of a buffer, and shares that with the Strs that
 * are made by appending to it. So building a text piece by piece copies nothing.
 */
final class GrowingText implements CharSequence {
  /** Copying a shorter text is cheaper than a buffer. */
  private static final int SHORTEST = 200;

  private final StringBuilder buffer;
  private final int length;
  private @Nullable String flat;

  private GrowingText(StringBuilder buffer) {
    this.buffer = buffer;
    length = buffer.length();
  }

  static CharSequence join(CharSequence left, String right) {
    if (left instanceof GrowingText text && text.length == text.buffer.length()) {
      return new GrowingText(text.buffer.append(right));
    }
    return left.length() < SHORTEST || right.length() > left.length()
        ? left.toString().concat(right)
        : new GrowingText(new StringBuilder(left.toString()).append(right));
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public char charAt(int index) {
    return buffer.charAt(index);
  }

  @Override
  public String subSequence(int start, int end) {
    return buffer.substring(start, end);
  }

  @Override
  public String toString() {
    if (flat == null) {
      flat = buffer.substring(0, length);
    }
    return flat;
  }
}
