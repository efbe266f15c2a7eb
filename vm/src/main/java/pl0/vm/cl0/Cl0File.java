package pl0.vm.cl0;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;

/** The content of a {@code .cl0} file: procedures, with main last, and a pool of constants. */
public record Cl0File(List<Cl0Instruction> code, List<Integer> constants) {
  public static final int HEADER_BYTES = 4;
  public static final int VALUE_BYTES = 4;
  public static final int MAIN = 0;

  /** What the course's 32-bit VM keeps between the arguments and the variables. */
  public static final int LINK_BYTES = 12;

  /** The same for its 64-bit VM. */
  static final int WIDE_LINK_BYTES = 20;

  public byte[] toBytes() {
    int codeBytes = code.get(code.size() - 1).end();
    ByteBuffer bytes =
        ByteBuffer.allocate(HEADER_BYTES + codeBytes + VALUE_BYTES * constants.size());
    bytes.order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(
        (int) code.stream().filter(instruction -> instruction.opcode() == Cl0Opcode.ENTRY).count());
    for (Cl0Instruction instruction : code) {
      bytes.put((byte) instruction.opcode().code);
      instruction.operands().forEach(operand -> bytes.putShort(operand.shortValue()));
      if (instruction.opcode() == Cl0Opcode.WRITE_TEXT) {
        bytes.put(instruction.text().getBytes(ISO_8859_1)).put((byte) 0);
      }
    }
    constants.forEach(bytes::putInt);
    return bytes.array();
  }

  /** The listing of the course's lister, except that no text can give orders to a terminal. */
  public byte[] listing() {
    StringBuilder listing = new StringBuilder();
    for (Cl0Instruction instruction : code) {
      listing.append(
          instruction.listedWith(instruction.text().replaceAll("[\\p{Cntrl}&&[^\t\n]]", "?")));
      listing.append(instruction.opcode() == Cl0Opcode.ENTRY ? " <-- Procedure\n" : "\n");
    }
    for (int i = 0; i < constants.size(); i++) {
      listing.append(String.format(Locale.ROOT, "Const %04d:%04d\n", i, constants.get(i)));
    }
    return listing.toString().getBytes(ISO_8859_1);
  }

  /** The index of the instruction that starts at an offset, or else of the last one before it. */
  public int indexAt(int offset) {
    int low = -1;
    int high = code.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) / 2;
      if (code.get(middle).offset() <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
