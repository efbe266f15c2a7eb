package pl0.vm.cl0;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * One instruction of the bytecode.
 *
 * @param offset from the end of the file's header
 * @param operands as unsigned 16-bit numbers
 * @param text for {@code PutString}, with one character for each byte, since a file names no
 *     encoding
 */
public record Cl0Instruction(int offset, Cl0Opcode opcode, List<Integer> operands, String text) {
  /** The offset of the next instruction. */
  public int end() {
    return offset
        + 1
        + 2 * opcode.operands
        + (opcode == Cl0Opcode.WRITE_TEXT ? text.length() + 1 : 0);
  }

  public int operand(int index) {
    return operands.get(index);
  }

  /** The first operand, where that is a displacement or a distance. */
  public int signedOperand() {
    return (short) operand(0);
  }

  public int jumpTarget() {
    return end() + signedOperand();
  }

  /** For one that names a variable: the number of the procedure that has it. */
  int variableOwner(int currentProcedure) {
    return switch (opcode) {
      case VALUE_LOCAL, ADDRESS_LOCAL -> currentProcedure;
      case VALUE_MAIN, ADDRESS_MAIN -> Cl0File.MAIN;
      default -> operand(1);
    };
  }

  /** Its line as the course's lister prints it, with the text's bytes as they are. */
  String listedWith(String shownText) {
    StringJoiner shown = new StringJoiner(opcode == Cl0Opcode.ADDRESS_GLOBAL ? ", " : ",");
    operands.forEach(operand -> shown.add(hex(operand)));
    String head =
        String.format(
            Locale.ROOT, "%04X: %02X %-20s %s", offset, opcode.code, opcode.listedName(), shown);
    return opcode == Cl0Opcode.WRITE_TEXT ? head + shownText : head.stripTrailing();
  }

  /** Its line in a listing. The text is read as UTF-8 if it can be, and else as Latin-1. */
  @Override
  public String toString() {
    String decoded = new String(text.getBytes(ISO_8859_1), UTF_8);
    return listedWith(
        (decoded.indexOf('\uFFFD') < 0 ? decoded : text).replaceAll("\\p{Cc}", "\uFFFD"));
  }

  public static String hex(int number) {
    return String.format(Locale.ROOT, "%04X", number);
  }
}
