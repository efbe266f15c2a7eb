package pl0.compiler.code;

import java.util.List;
import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.diagnostics.Messages;
import pl0.compiler.names.Place;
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
public record Bytecode(Cl0File file, SourceMap map, List<Diagnostic> errors) implements Code {
  private static final int ROW_WIDTH = 44;

  /** Works for a program with errors too; what is wrong in it gets placeholder code. */
  public static Bytecode of(Place main) {
    return new BytecodeGenerator().generate(main);
  }

  /** For a variable at this offset from B in P-code, where arguments end just below the links. */
  static int displacementOf(int offset) {
    return offset < 0
        ? offset * Cl0File.VALUE_BYTES - Cl0File.LINK_BYTES
        : (offset - Machine.FIRST_VARIABLE) * Cl0File.VALUE_BYTES;
  }

  @Override
  public String kind() {
    return "HTW bytecode";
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
  public int addressOf(Place owner, Symbol variable) {
    return displacementOf(owner.environment().addressOf(variable));
  }

  @Override
  public String row(int index) {
    String instruction = Messages.printable(file.code().get(index).toString());
    return instruction
        + " ".repeat(Math.max(0, ROW_WIDTH - instruction.length()))
        + " ; "
        + explain(index);
  }

  private String explain(int index) {
    Cl0Instruction instruction = file.code().get(index);
    Cl0Opcode opcode = instruction.opcode();
    String name = map.origin(index).name();
    if (opcode.namesVariable()) {
      return (opcode.pushesAddress() ? "push the address of " : "push ") + name;
    }
    return switch (opcode) {
      case CONSTANT ->
          "push "
              + file.constants().get(instruction.operand(0))
              + (name != null ? ", for " + name : "");
      case CALL -> "call " + name;
      case ENTRY ->
          "start "
              + map.origin(index).unit().name()
              + ", with "
              + instruction.operand(2)
              + " bytes of variables";
      case JUMP -> "jump to " + Cl0Instruction.hex(instruction.jumpTarget());
      case JUMP_IF_FALSE ->
          "pop, and jump to " + Cl0Instruction.hex(instruction.jumpTarget()) + " if false";
      default -> opcode.meaning();
    };
  }

  @Override
  public String help(int index) {
    Cl0Opcode opcode = file.code().get(index).opcode();
    return "`" + opcode.listedName() + "`: " + opcode.meaning() + ".";
  }
}
