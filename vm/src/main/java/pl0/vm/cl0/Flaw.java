package pl0.vm.cl0;

import java.util.Locale;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong in a {@code .cl0} file.
 *
 * @param offset as in a listing, so negative in the header
 * @param instruction the one at that offset, if it could be read
 */
public record Flaw(
    int offset, @Nullable Cl0Instruction instruction, String message, @Nullable String help) {
  static Flaw at(int offset, String message) {
    return new Flaw(offset, null, message, null);
  }

  static Flaw in(Cl0Instruction instruction, String message) {
    return new Flaw(instruction.offset(), instruction, message, null);
  }

  Flaw withHelp(String newHelp) {
    return new Flaw(offset, instruction, message, newHelp);
  }

  /** Blames the byte order, if the number would be right with its two bytes swapped. */
  Flaw orBigEndian(int number, IntPredicate isRight) {
    int swapped = Character.reverseBytes((char) number);
    if (swapped == number || !isRight.test(swapped)) {
      return this;
    }
    return new Flaw(
        offset,
        instruction,
        message + "; it seems to be written big-endian",
        String.format(
            Locale.ROOT,
            "write the low byte first, %02X %02X for %d; Java's DataOutputStream and ByteBuffer start with the high one",
            swapped & 0xFF,
            swapped >> 8,
            (short) swapped));
  }
}
