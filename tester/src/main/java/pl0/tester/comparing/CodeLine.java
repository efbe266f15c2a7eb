package pl0.tester.comparing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.UserText;
import pl0.vm.Instruction;
import pl0.vm.cl0.Cl0File;
import pl0.vm.cl0.Cl0Instruction;
import pl0.vm.cl0.Cl0Opcode;
import pl0.vm.machines.MachineSpec;

/**
 * An instruction of either kind of code, as it is compared and shown.
 *
 * @param meaning equal for instructions that do the same, wherever they jump to
 * @param target the index that it jumps to or calls; null if it does neither
 */
public record CodeLine(Object meaning, @Nullable Integer target, String address, String text) {
  static List<CodeLine> of(
      List<Instruction> code, MachineSpec machine, IntFunction<String> textAt) {
    List<CodeLine> lines = new ArrayList<>();
    for (Instruction instruction : code) {
      boolean jumps = instruction.opcode().jumps();
      lines.add(
          new CodeLine(
              jumps ? instruction.withArgument(0) : instruction,
              jumps ? instruction.argument() : null,
              Integer.toString(machine.rules().addressOf(lines.size())),
              textAt.apply(lines.size())));
    }
    return lines;
  }

  /** A constant counts by its value, and a procedure's length follows from its instructions. */
  static List<CodeLine> of(Cl0File file) {
    List<CodeLine> lines = new ArrayList<>();
    for (Cl0Instruction instruction : file.code()) {
      Cl0Opcode opcode = instruction.opcode();
      boolean isPooled =
          opcode == Cl0Opcode.CONSTANT && instruction.operand(0) < file.constants().size();
      List<Integer> operands =
          isPooled
              ? List.of(file.constants().get(instruction.operand(0)))
              : opcode.jumps()
                  ? List.of()
                  : opcode == Cl0Opcode.ENTRY
                      ? instruction.operands().subList(1, 3)
                      : instruction.operands();
      String shown =
          (opcode.jumps()
                  ? Stream.of(Cl0Instruction.hex(instruction.jumpTarget()))
                  : operands.stream().map(String::valueOf))
              .collect(Collectors.joining(" "));
      lines.add(
          new CodeLine(
              List.of(opcode, operands, instruction.text()),
              opcode.jumps() ? file.indexAt(instruction.jumpTarget()) : null,
              Cl0Instruction.hex(instruction.offset()),
              (opcode.listedName() + " " + shown + UserText.printable(instruction.text()))
                  .strip()));
    }
    return lines;
  }
}
