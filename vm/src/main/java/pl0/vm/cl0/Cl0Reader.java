package pl0.vm.cl0;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Splits the bytes of a {@code .cl0} file into instructions and constants, as far as they allow.
 */
final class Cl0Reader {
  private static final class Unreadable extends Exception {
    final transient Flaw flaw;

    Unreadable(Flaw flaw) {
      super(null, null, false, false);
      this.flaw = flaw;
    }
  }

  private static final int SHORTEST_PROCEDURE = 8;
  private static final int WIDTH_FIELD = -2;
  private static final int END_OF_CODE = 0x1E;
  private static final int PORT_PUT = 0x1F;
  private static final int PORT_GET = 0x20;

  private final ByteBuffer bytes;

  /** Like every offset here, it leaves out the header. */
  private final int size;

  private final List<Cl0Instruction> code = new ArrayList<>();
  private final List<Integer> constants = new ArrayList<>();

  Cl0Reader(byte[] content) {
    bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    size = content.length - Cl0File.HEADER_BYTES;
  }

  /** What has been read so far. */
  Cl0File file() {
    return new Cl0File(List.copyOf(code), List.copyOf(constants));
  }

  /** Only newer compilers, which are made for the 64-bit VM, fill in the width. */
  boolean statesWidth() {
    return shortAt(WIDTH_FIELD) != 0;
  }

  /** Gives the flaw that stopped it, if one did. */
  @Nullable Flaw read() {
    try {
      readConstants(readProcedures(readHeader()));
      return null;
    } catch (Unreadable e) {
      return e.flaw;
    }
  }

  private int readHeader() throws Unreadable {
    if (size < 0) {
      throw new Unreadable(
          Flaw.at(
              size,
              size == -Cl0File.HEADER_BYTES
                  ? "the file is empty"
                  : "the file ends inside its 4-byte header"));
    }
    int count = shortAt(-Cl0File.HEADER_BYTES);
    int width = shortAt(WIDTH_FIELD);
    Flaw badCount =
        Flaw.at(-Cl0File.HEADER_BYTES, "the header counts no procedure, but main counts too");
    if (count == 0) {
      // That is where the low half of a big-endian 32-bit count lies.
      throw new Unreadable(badCount.orBigEndian(width, this::mayBeCount));
    }
    if (size > 0 && byteAt(0) != Cl0Opcode.ENTRY.code) {
      throw new Unreadable(
          Flaw.at(
              0,
              "this is not .cl0 bytecode: "
                  + describeByte(0)
                  + " follows the 4-byte header, and not EntryProc (1A)"));
    }
    if (width == 2 || width == 8) {
      throw new Unreadable(
          Flaw.at(
              WIDTH_FIELD,
              "the header gives values a width of " + width + " bytes; only 4 is supported"));
    }
    if (width != 0 && width != Cl0File.VALUE_BYTES) {
      throw new Unreadable(
          Flaw.at(
                  WIDTH_FIELD,
                  "the header's second number is "
                      + width
                      + ", and must be 0 or the width of a value, 4")
              .orBigEndian(width, swapped -> swapped == Cl0File.VALUE_BYTES));
    }
    return count;
  }

  private boolean mayBeCount(int count) {
    return count > 0 && count * SHORTEST_PROCEDURE <= size;
  }

  private int readProcedures(int count) throws Unreadable {
    int offset = 0;
    for (int found = 0; found < count; found++) {
      if (offset == size || byteAt(offset) != Cl0Opcode.ENTRY.code) {
        int real = found;
        throw new Unreadable(
            Flaw.at(
                    offset,
                    "the header's count of procedures is "
                        + count
                        + ", but after "
                        + found
                        + " comes "
                        + describeByte(offset)
                        + ", and not EntryProc (1A)")
                .orBigEndian(count, swapped -> swapped == real));
      }
      offset = readProcedure(offset);
    }
    return offset;
  }

  /** Reads on past the stated length if need be, to be able to say what it should have been. */
  private int readProcedure(int start) throws Unreadable {
    Cl0Instruction entry = instructionAt(start);
    int statedEnd = start + entry.operand(0);
    List<Cl0Instruction> body = new ArrayList<>(List.of(entry));
    Flaw obstacle = readUpToReturn(body, statedEnd);
    Cl0Instruction last = body.get(body.size() - 1);
    if (last.opcode() == Cl0Opcode.RETURN && last.end() == statedEnd) {
      code.addAll(body);
      return statedEnd;
    }
    Cl0Instruction closing = firstOf(body, instruction -> instruction.opcode() == Cl0Opcode.RETURN);
    Cl0Instruction statedLast = firstOf(body, instruction -> instruction.end() == statedEnd);
    Cl0Instruction lastKept = closing != null ? closing : statedLast != null ? statedLast : last;
    code.addAll(body.subList(0, body.indexOf(lastKept) + 1));
    throw new Unreadable(
        closing != null
            ? badLength(entry, closing)
            : obstacle != null && statedLast == null ? obstacle : unfinished(entry, lastKept));
  }

  /** Stops after a return that is not before {@code end}. Gives the flaw that stopped it sooner. */
  private @Nullable Flaw readUpToReturn(List<Cl0Instruction> body, int end) {
    try {
      Cl0Instruction last = body.get(0);
      while (!(last.opcode() == Cl0Opcode.RETURN && last.end() >= end)
          && last.end() < size
          && byteAt(last.end()) != Cl0Opcode.ENTRY.code
          && body.size() <= Character.MAX_VALUE) {
        last = instructionAt(last.end());
        body.add(last);
      }
      return null;
    } catch (Unreadable e) {
      return e.flaw;
    }
  }

  private static @Nullable Cl0Instruction firstOf(
      List<Cl0Instruction> body, Predicate<Cl0Instruction> test) {
    return body.stream().filter(test).findFirst().orElse(null);
  }

  private static Flaw badLength(Cl0Instruction entry, Cl0Instruction closing) {
    int length = closing.end() - entry.offset();
    return Flaw.in(
            entry,
            "bad length: the procedure states "
                + entry.operand(0)
                + " bytes, but it has "
                + length
                + " up to its ReturnProc at "
                + Cl0Instruction.hex(closing.offset()))
        .withHelp("the length covers both EntryProc and ReturnProc")
        .orBigEndian(entry.operand(0), swapped -> swapped == length);
  }

  private Flaw unfinished(Cl0Instruction entry, Cl0Instruction last) {
    int length = last.end() - entry.offset();
    return last.end() == size && length < entry.operand(0)
        ? Flaw.in(
            entry,
            "bad length: the procedure states "
                + entry.operand(0)
                + " bytes, but the file ends after "
                + length
                + " of them")
        : Flaw.in(
            last,
            "the procedure at "
                + Cl0Instruction.hex(entry.offset())
                + " ends here without ReturnProc (17)");
  }

  private Cl0Instruction instructionAt(int offset) throws Unreadable {
    Cl0Opcode opcode = Cl0Opcode.withCode(byteAt(offset));
    if (opcode == null) {
      throw new Unreadable(Flaw.at(offset, whyNoOpcode(offset)));
    }
    int end = offset + 1 + 2 * opcode.operands;
    if (end > size) {
      throw new Unreadable(
          Flaw.at(offset, "the file ends inside the operands of " + opcode.listedName()));
    }
    List<Integer> operands = new ArrayList<>(opcode.operands);
    for (int at = offset + 1; at < end; at += 2) {
      operands.add(shortAt(at));
    }
    return new Cl0Instruction(
        offset, opcode, operands, opcode == Cl0Opcode.WRITE_TEXT ? textAfter(offset) : "");
  }

  private String whyNoOpcode(int offset) {
    return switch (byteAt(offset)) {
      case END_OF_CODE -> "EndOfCode (1E) belongs to the VM and never stands in a file";
      case PORT_PUT -> "Put (1F) is port I/O, which no course VM runs";
      case PORT_GET -> "Get (20) is port I/O, which no course VM runs";
      default -> "unknown opcode: " + describeByte(offset) + " is no instruction";
    };
  }

  private String textAfter(int offset) throws Unreadable {
    for (int end = offset + 1; end < size; end++) {
      if (byteAt(end) == 0) {
        return new String(
            bytes.array(), Cl0File.HEADER_BYTES + offset + 1, end - offset - 1, ISO_8859_1);
      }
    }
    throw new Unreadable(
        Flaw.at(offset, "the file ends before the 00 that closes the text of PutString"));
  }

  private void readConstants(int start) throws Unreadable {
    int offset = start;
    if (startsProcedure(start) && lastEntry().operand(1) != Cl0File.MAIN) {
      throw new Unreadable(
          Flaw.at(start, "the header's count of procedures is too low: another starts here")
              .withHelp("main counts too"));
    }
    for (; offset + Cl0File.VALUE_BYTES <= size; offset += Cl0File.VALUE_BYTES) {
      constants.add(bytes.getInt(Cl0File.HEADER_BYTES + offset));
    }
    if (offset < size) {
      throw new Unreadable(
          Flaw.at(
              offset,
              "bad length: the file ends inside a constant, after "
                  + (size - offset)
                  + " of its 4 bytes"));
    }
  }

  private boolean startsProcedure(int offset) {
    return offset + SHORTEST_PROCEDURE <= size && byteAt(offset) == Cl0Opcode.ENTRY.code;
  }

  private Cl0Instruction lastEntry() {
    return code.stream()
        .filter(instruction -> instruction.opcode() == Cl0Opcode.ENTRY)
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  private String describeByte(int offset) {
    return offset == size
        ? "the end of the file"
        : String.format(Locale.ROOT, "the byte %02X", byteAt(offset));
  }

  private int byteAt(int offset) {
    return Byte.toUnsignedInt(bytes.get(Cl0File.HEADER_BYTES + offset));
  }

  private int shortAt(int offset) {
    return bytes.getChar(Cl0File.HEADER_BYTES + offset);
  }
}
