package pl0.vm.cl0;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;

/**
 * Splits the bytes of a {@code .cl0} file into instructions and constants, as far as they allow.
 */
final class Cl0Reader {
  private static final class Unreadable extends Exception {
    final transient Cl0Error error;

    Unreadable(int offset, String key, Object... arguments) {
      this(Cl0Error.at(offset, key, arguments));
    }

    Unreadable(Cl0Error error) {
      super(null, null, false, false);
      this.error = error;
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

  /** Returns the error that stopped the reading, if there was one. */
  @Nullable Cl0Error read() {
    try {
      readConstants(readProcedures(readHeader()));
      return null;
    } catch (Unreadable e) {
      return e.error;
    }
  }

  private int readHeader() throws Unreadable {
    if (size < 0) {
      throw new Unreadable(size, size == -Cl0File.HEADER_BYTES ? "cl0.empty" : "cl0.cut-header");
    }
    int count = shortAt(-Cl0File.HEADER_BYTES);
    int width = shortAt(WIDTH_FIELD);
    Cl0Error badCount = Cl0Error.at(-Cl0File.HEADER_BYTES, "cl0.no-procedure");
    if (count == 0) {
      // That is where the low half of a big-endian 32-bit count lies.
      throw new Unreadable(badCount.orBigEndian(width, this::mayBeCount));
    }
    if (size > 0 && byteAt(0) != Cl0Opcode.ENTRY.code) {
      throw new Unreadable(0, "cl0.not-bytecode", describeByte(0));
    }
    if (width == 2 || width == 8) {
      throw new Unreadable(WIDTH_FIELD, "cl0.bad-width", width);
    }
    if (width != 0 && width != Cl0File.VALUE_BYTES) {
      throw new Unreadable(
          Cl0Error.at(WIDTH_FIELD, "cl0.bad-second-number", width)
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
            Cl0Error.at(offset, "cl0.count-too-high", count, found, describeByte(offset))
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
    Cl0Error obstacle = readUpToReturn(body, statedEnd);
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

  /** Reads up to the first return at or after {@code end}. Returns the error if it stops sooner. */
  private @Nullable Cl0Error readUpToReturn(List<Cl0Instruction> body, int end) {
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
      return e.error;
    }
  }

  private static @Nullable Cl0Instruction firstOf(
      List<Cl0Instruction> body, Predicate<Cl0Instruction> test) {
    return body.stream().filter(test).findFirst().orElse(null);
  }

  private static Cl0Error badLength(Cl0Instruction entry, Cl0Instruction closing) {
    int length = closing.end() - entry.offset();
    return Cl0Error.in(
            entry,
            "cl0.wrong-length",
            entry.operand(0),
            length,
            Cl0Instruction.hex(closing.offset()))
        .withHelp("cl0.help.length")
        .orBigEndian(entry.operand(0), swapped -> swapped == length);
  }

  private Cl0Error unfinished(Cl0Instruction entry, Cl0Instruction last) {
    int length = last.end() - entry.offset();
    return last.end() == size && length < entry.operand(0)
        ? Cl0Error.in(entry, "cl0.cut-procedure", entry.operand(0), length)
        : Cl0Error.in(last, "cl0.no-return", Cl0Instruction.hex(entry.offset()));
  }

  private Cl0Instruction instructionAt(int offset) throws Unreadable {
    Cl0Opcode opcode = Cl0Opcode.withCode(byteAt(offset));
    if (opcode == null) {
      throw new Unreadable(offset, whyNoOpcode(offset), describeByte(offset));
    }
    int end = offset + 1 + 2 * opcode.operands;
    if (end > size) {
      throw new Unreadable(offset, "cl0.cut-operands", opcode.listedName());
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
      case END_OF_CODE -> "cl0.end-of-code";
      case PORT_PUT -> "cl0.put";
      case PORT_GET -> "cl0.get";
      default -> "cl0.unknown-opcode";
    };
  }

  private String textAfter(int offset) throws Unreadable {
    for (int end = offset + 1; end < size; end++) {
      if (byteAt(end) == 0) {
        return new String(
            bytes.array(), Cl0File.HEADER_BYTES + offset + 1, end - offset - 1, ISO_8859_1);
      }
    }
    throw new Unreadable(offset, "cl0.cut-string");
  }

  private void readConstants(int start) throws Unreadable {
    int offset = start;
    if (startsProcedure(start) && lastEntry().operand(1) != Cl0File.MAIN) {
      throw new Unreadable(Cl0Error.at(start, "cl0.count-too-low").withHelp("cl0.help.count"));
    }
    for (; offset + Cl0File.VALUE_BYTES <= size; offset += Cl0File.VALUE_BYTES) {
      constants.add(bytes.getInt(Cl0File.HEADER_BYTES + offset));
    }
    if (offset < size) {
      throw new Unreadable(offset, "cl0.cut-constant", (size - offset));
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

  private Message describeByte(int offset) {
    return offset == size
        ? Message.of("cl0.end-of-file")
        : Message.of("cl0.byte", String.format(Locale.ROOT, "%02X", byteAt(offset)));
  }

  private int byteAt(int offset) {
    return Byte.toUnsignedInt(bytes.get(Cl0File.HEADER_BYTES + offset));
  }

  private int shortAt(int offset) {
    return bytes.getChar(Cl0File.HEADER_BYTES + offset);
  }
}
