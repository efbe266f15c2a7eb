package pl0.vm;

import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;

/** One P-code instruction, {@code op l a}. */
public record Instruction(Opcode opcode, int level, int argument) {
  public static Instruction of(Operation operation) {
    return new Instruction(Opcode.OPR, 0, operation.number());
  }

  public Instruction withArgument(int newArgument) {
    return new Instruction(opcode, level, newArgument);
  }

  public boolean readsInteger() {
    return opcode == Opcode.RED || operation() == Operation.READ;
  }

  public boolean returns() {
    return opcode == Opcode.RET || operation() == Operation.RETURN;
  }

  /** How many operands it takes. A call's depend on its callee. */
  public int pops() {
    Operation operation = operation();
    return switch (opcode) {
      case OPR -> operation == null ? 0 : operation.pops();
      case STO, JPC, LDI, CHK -> 1;
      case STI -> 2;
      case RET -> level;
      default -> 0;
    };
  }

  public int pushes() {
    Operation operation = operation();
    return switch (opcode) {
      case OPR -> operation == null ? 0 : operation.pushes();
      case LIT, LOD, LDA, LDI, CHK -> 1;
      default -> 0;
    };
  }

  /** The operation of an {@code opr} instruction; null for any other, and for an unknown number. */
  public @Nullable Operation operation() {
    return opcode == Opcode.OPR ? Operation.withNumber(argument) : null;
  }

  /** What is wrong with it whatever the machine's state; null if nothing is. */
  public @Nullable Message whyInvalid(int codeSize) {
    if (opcode == Opcode.OPR && operation() == null) {
      return Message.of("vm.bad.operation", argument);
    }
    if (opcode != Opcode.CHK && level < 0) {
      return Message.of("vm.bad.level");
    }
    if (opcode.jumps() && (argument < 0 || argument >= codeSize)) {
      return Message.of("vm.bad.address", argument, (codeSize - 1));
    }
    if (opcode == Opcode.RET && (level > 1 || argument < 0)) {
      return Message.of("vm.bad.return");
    }
    return null;
  }

  /** The {@code asm} form, such as {@code lit 0 7}. */
  @Override
  public String toString() {
    return opcode.mnemonic() + " " + level + " " + argument;
  }

  /**
   * A few plain words on what it does, with {@code name} for its variable or procedure if known.
   */
  public Message explain(@Nullable String name) {
    Object cell = name != null ? name : describeCell();
    return switch (opcode) {
      case LIT -> Message.of(name != null ? "vm.row.constant" : "vm.row.load", argument, name);
      case OPR -> {
        Operation operation = operation();
        yield operation != null ? operation.meaning() : Message.of("vm.row.unknown-operation");
      }
      case LOD -> Message.of("vm.row.load", cell);
      case STO -> Message.of("vm.row.store", cell);
      case RED -> Message.of("vm.row.read", cell);
      case CAL ->
          name != null
              ? Message.of("vm.row.call", name)
              : Message.of("vm.row.call-address", argument);
      case INT ->
          argument < 0
              ? Message.of("vm.row.release", -argument)
              : Message.of("vm.row.reserve", argument);
      case JMP -> Message.of("vm.row.jump", argument);
      case JPC -> Message.of("vm.row.jump-if-false", argument);
      case LDA -> Message.of("vm.row.load-address", cell);
      case LDI -> Message.of("vm.row.load-indirect");
      case STI -> Message.of("vm.row.store-indirect");
      case CHK -> Message.of("vm.row.check", level, argument);
      case RET -> Message.counted(level == 0 ? "vm.row.return" : "vm.row.return-value", argument);
      case TXT -> Message.of("vm.row.print", describeCharacter(argument));
    };
  }

  private Message describeCell() {
    return level == 0
        ? Message.of("vm.cell.own", argument)
        : Message.counted("vm.cell.outer", level, argument);
  }

  private static Message describeCharacter(int code) {
    if (code == '\n') {
      return Message.of("vm.line-end");
    }
    return Character.isValidCodePoint(code) && !Character.isISOControl(code)
        ? Message.verbatim("'" + Character.toString(code) + "'")
        : Message.of("vm.character", code);
  }
}
