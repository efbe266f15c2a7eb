package pl0.compiler.code;

import java.util.List;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Symbol;
import pl0.vm.Machine;
import pl0.vm.cl0.Cl0File;
import pl0.vm.cl0.Cl0Instruction;
import pl0.vm.cl0.Cl0Opcode;

/**
 * A program as HTW Dresden bytecode, with its source map.
 *
 * @param errors what the format cannot hold; with any, the code is of no use
 */
public record GeneratedBytecode(Cl0File file, SourceMap map, List<Diagnostic> errors)
    implements GeneratedCode {
  private static final int ROW_WIDTH = 44;

  /** Works for a program with errors too; what is wrong in it gets placeholder code. */
  public static GeneratedBytecode of(LocatedRoutine main) {
    return new BytecodeGenerator().generate(main);
  }

  /** Converts a variable's offset in a P-code frame to its offset in bytes in a bytecode frame. */
  static int displacementOf(int offset) {
    return offset < 0
        ? offset * Cl0File.VALUE_BYTES - Cl0File.LINK_BYTES
        : (offset - Machine.FIRST_VARIABLE) * Cl0File.VALUE_BYTES;
  }

  @Override
  public String kind() {
    return Message.text("pl0.bytecode.kind");
  }

  @Override
  public int size() {
    return file.code().size();
  }

  @Override
  public String addressOf(int index) {
    return Cl0Instruction.hex(file.code().get(index).offset());
  }

  @Override
  public int addressOf(LocatedRoutine owner, Symbol variable) {
    return displacementOf(owner.environment().addressOf(variable));
  }

  @Override
  public String row(int index) {
    String instruction = UserText.printable(file.code().get(index).toString());
    return instruction
        + " ".repeat(Math.max(0, ROW_WIDTH - instruction.length()))
        + " ; "
        + explain(index);
  }

  private Message explain(int index) {
    Cl0Instruction instruction = file.code().get(index);
    Cl0Opcode opcode = instruction.opcode();
    String name = map.origin(index).name();
    if (opcode.namesVariable()) {
      return Message.of(opcode.pushesAddress() ? "vm.row.load-address" : "vm.row.load", name);
    }
    return switch (opcode) {
      case CONSTANT ->
          Message.of(
              name != null ? "pl0.bytecode.row.constant" : "vm.row.load",
              file.constants().get(instruction.operand(0)),
              name);
      case CALL -> Message.of("pl0.bytecode.row.call", name);
      case ENTRY ->
          Message.of(
              "pl0.bytecode.row.entry", map.origin(index).unit().name(), instruction.operand(2));
      case JUMP ->
          Message.of("pl0.bytecode.row.jump", Cl0Instruction.hex(instruction.jumpTarget()));
      case JUMP_IF_FALSE ->
          Message.of(
              "pl0.bytecode.row.jump-if-false", Cl0Instruction.hex(instruction.jumpTarget()));
      default -> opcode.meaning();
    };
  }

  @Override
  public String help(int index) {
    Cl0Opcode opcode = file.code().get(index).opcode();
    return Message.text("pl0.bytecode.opcode-help", opcode.listedName(), opcode.meaning());
  }
}
