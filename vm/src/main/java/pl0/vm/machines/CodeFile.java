package pl0.vm.machines;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.vm.Instruction;
import pl0.vm.Opcode;
import pl0.vm.Operation;

/**
 * A listing, read as the code of one machine and translated into our instructions, one for one.
 *
 * @param code its jumps lead to indices
 * @param rows for each instruction, how the file has it
 * @param holes the jumps that the listing left out; their rows stand on the lines that they lead to
 */
public record CodeFile(MachineSpec machine, List<Instruction> code, List<Row> rows, BitSet holes) {
  /** Stands for an operation that the machine does not have. */
  private static final Instruction NO_OPERATION = new Instruction(Opcode.OPR, 0, -1);

  /** Throws {@link MalformedCode} for an instruction that the machine does not have. */
  public static CodeFile of(List<Row> listing, MachineSpec machine) {
    BitSet holes = new BitSet();
    List<Row> rows =
        machine.takesHoles() && hasHoles(listing, machine)
            ? withJumps(listing, machine, holes)
            : listing;
    return new CodeFile(
        machine, rows.stream().map(row -> decode(row, machine)).toList(), rows, holes);
  }

  /** Where addresses do not count instructions, line numbers may count either, and say nothing. */
  static boolean hasHoles(List<Row> rows, MachineSpec machine) {
    return machine.rules().addressOf(1) == 1
        && machine.rules().firstAddress() == 0
        && rows.stream().allMatch(row -> row.number() != null)
        && IntStream.range(0, rows.size())
            .anyMatch(i -> !Integer.valueOf(i).equals(rows.get(i).number()));
  }

  /** Each body turns the latest hole that is still open into a jump to itself. */
  private static List<Row> withJumps(List<Row> listing, MachineSpec machine, BitSet holes) {
    List<Row> rows = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    boolean followsReturn = false;
    for (Row row : listing) {
      int address = requireNonNull(row.number());
      if (address < rows.size() || address > 2 * listing.size()) {
        throw new MalformedCode(row.line(), "vm.file.out-of-order", address, rows.size());
      }
      boolean followsHole = address > rows.size();
      while (rows.size() < address) {
        open.push(rows.size());
        rows.add(row);
      }
      rows.add(row);
      Instruction instruction = decode(row, machine);
      if (instruction.opcode() == Opcode.INT && (followsHole || followsReturn) && !open.isEmpty()) {
        holes.set(open.element());
        rows.set(open.pop(), new Row(row.line(), null, "jmp", 0, address, false));
      }
      followsReturn = instruction.returns();
    }
    if (!open.isEmpty()) {
      throw new MalformedCode(rows.get(open.element()).line(), "vm.file.hole", open.element());
    }
    return rows;
  }

  private static Instruction decode(Row row, MachineSpec machine) {
    String written = row.name().toLowerCase(Locale.ROOT);
    String name =
        Mnemonics.usual(
            written.matches("\\d{1,3}")
                ? machine.numbers().getOrDefault(Integer.valueOf(written), "")
                : written);
    Operation named = Mnemonics.OPERATIONS.get(name);
    if (named != null && machine.has(named)) {
      // The name stands for `opr` or `sys`, and must agree with the number.
      boolean agrees =
          machine.operations().get(row.argument()) == named
              || machine.system().get(row.argument()) == named;
      return operation(agrees ? named : null, machine);
    }
    if (name.equals(Mnemonics.SYSTEM) && !machine.system().isEmpty()) {
      return operation(machine.system().get(row.argument()), machine);
    }
    if (named != null || machine.spellingOf(name) == null) {
      throw new MalformedCode(
          row.line(),
          "vm.file.unknown-instruction",
          UserText.quote(row.name()),
          String.join(", ", machine.names()));
    }
    if (name.equals("opr") || name.equals("wrt") || name.equals(Mnemonics.SYSTEM)) {
      Instruction instruction =
          operation(
              name.equals("wrt")
                  ? Operation.WRITE
                  : name.equals("opr") ? machine.operations().get(row.argument()) : null,
              machine);
      return new Instruction(Opcode.OPR, row.level(), instruction.argument());
    }
    Opcode opcode = Opcode.valueOf(name.toUpperCase(Locale.ROOT));
    return new Instruction(
        opcode,
        row.level(),
        opcode.jumps() ? machine.rules().indexOf(row.argument()) : row.argument());
  }

  private static Instruction operation(@Nullable Operation operation, MachineSpec machine) {
    return operation == null
        ? NO_OPERATION
        : Instruction.of(
            operation == Operation.WRITE && !machine.printEndsLine()
                ? Operation.WRITE_ON_LINE
                : operation);
  }

  /** What is wrong with an instruction whatever the machine's state, in the file's own numbers. */
  public @Nullable Message whyInvalid(int index) {
    Instruction instruction = code.get(index);
    Message reason = instruction.whyInvalid(code.size());
    int argument = rows.get(index).argument();
    int last = machine.rules().addressOf(code.size() - 1);
    if (reason == null || instruction.level() < 0) {
      return reason;
    }
    if (instruction.opcode() == Opcode.OPR) {
      return Message.of(
          machine.isOurs() ? "vm.bad.operation" : "vm.bad.operation-on",
          argument,
          UserText.quote(rows.get(index).toString()),
          machine.name());
    }

    return !instruction.opcode().jumps()
        ? reason
        : (argument >= 0 && argument < last)
            ? Message.of(
                "vm.bad.between",
                argument,
                machine.rules().firstAddress(),
                machine.rules().addressOf(1))
            : Message.of("vm.bad.address", argument, last);
  }

  /** An instruction with its machine's name and number, and the file's operands. */
  public CodeWriter.Written written(int index) {
    Row row = rows.get(index);
    CodeWriter writer = new CodeWriter(machine);
    CodeWriter.Written written = writer.write(code.get(index));
    if (written == null) {
      // It is an operation that does not exist.
      String name =
          row.name().matches("\\d+")
              ? machine.numbers().get(Integer.valueOf(row.name()))
              : row.name();
      written = writer.named(String.valueOf(name).toLowerCase(Locale.ROOT), 0, 0);
    }
    return written == null
        ? new CodeWriter.Written(row.name(), null, row.level(), row.argument())
        : new CodeWriter.Written(written.name(), written.code(), row.level(), row.argument());
  }

  /** An instruction by the name that a course's file gives it, or else by its machine's. */
  public String text(int index) {
    Row row = rows.get(index);
    return machine.isOurs() || row.name().matches("\\d+")
        ? written(index).toString()
        : row.toString();
  }

  /** A few plain words on what an instruction does. */
  public Message explain(int index) {
    Instruction instruction = code.get(index);
    return (instruction.opcode().jumps()
            ? instruction.withArgument(rows.get(index).argument())
            : instruction)
        .explain(null);
  }
}
