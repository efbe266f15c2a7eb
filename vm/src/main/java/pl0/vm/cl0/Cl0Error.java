package pl0.vm.cl0;

import java.util.Locale;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;

/**
 * Something wrong in a {@code .cl0} file.
 *
 * @param offset as in a listing, so negative in the header
 * @param instruction the one at that offset, if it could be read
 */
public record Cl0Error(
    int offset, @Nullable Cl0Instruction instruction, Message message, @Nullable Message help) {
  static Cl0Error at(int offset, String key, @Nullable Object... arguments) {
    return new Cl0Error(offset, null, Message.of(key, arguments), null);
  }

  static Cl0Error in(Cl0Instruction instruction, String key, @Nullable Object... arguments) {
    return new Cl0Error(instruction.offset(), instruction, Message.of(key, arguments), null);
  }

  Cl0Error withHelp(String key) {
    return new Cl0Error(offset, instruction, message, Message.of(key));
  }

  /** Blames the byte order, if the number would be right with its two bytes swapped. */
  Cl0Error orBigEndian(int number, IntPredicate isRight) {
    int swapped = Character.reverseBytes((char) number);
    if (swapped == number || !isRight.test(swapped)) {
      return this;
    }
    return new Cl0Error(
        offset,
        instruction,
        Message.of("cl0.big-endian", message),
        Message.of(
            "cl0.help.byte-order",
            String.format(Locale.ROOT, "%02X %02X", swapped & 0xFF, swapped >> 8),
            (short) swapped));
  }
}
