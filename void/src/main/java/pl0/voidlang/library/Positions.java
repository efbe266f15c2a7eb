package pl0.voidlang.library;

import org.jspecify.annotations.Nullable;
import pl0.voidlang.values.Undefined;
import pl0.voidlang.values.Values;

/** Reads positions in a Vec or a Str as JavaScript does: a negative one counts from the end. */
final class Positions {
  private Positions() {}

  /** From 0 to the length. An argument that is left out or undefined gives {@code usual}. */
  static int within(int length, @Nullable Object argument, int usual) {
    if (argument == null || argument == Undefined.VALUE) {
      return usual;
    }
    int position = (int) Values.toNum(argument);
    return position < 0 ? Math.max(0, length + position) : Math.min(length, position);
  }
}
