package pl0.vm.machines;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.vm.Instruction;
import pl0.vm.Opcode;
import pl0.vm.Operation;

/** Writes our instructions as a machine has them. It is the reverse of {@link CodeFile}. */
public record CodeWriter(MachineSpec machine) {

  /** An instruction in the machine's own terms. {@code code} is its number, if it has one. */
  public record Written(String name, @Nullable Integer code, int level, int argument) {
    /** One line of a listing. */
    public String in(String layout, int index) {
      return layout
          .replace("{n}", Integer.toString(index))
          .replace("{op}", name)
          .replace("{OP}", name.toUpperCase(Locale.ROOT))
          .replace("{code}", String.valueOf(code))
          .replace("{l}", Integer.toString(level))
          .replace("{a}", Integer.toString(argument));
    }

    @Override
    public String toString() {
      return in(MachineSpec.BY_NAME, 0);
    }
  }

  /** Null if the machine has no such instruction. */
  public @Nullable Written write(Instruction instruction) {
    Opcode opcode = instruction.opcode();
    Operation operation =
        instruction.operation() == Operation.WRITE_ON_LINE
            ? Operation.WRITE
            : instruction.operation();
    if (opcode != Opcode.OPR) {
      return named(
          opcode.mnemonic(),
          instruction.level(),
          opcode.jumps()
              ? machine.rules().addressOf(instruction.argument())
              : instruction.argument());
    }
    Integer number = keyOf(machine.operations(), operation);
    Integer call = keyOf(machine.system(), operation);
    if (number != null) {
      return named("opr", instruction.level(), number);
    }
    String system = operation == null ? null : systemInstructionFor(operation);
    if (call != null && system != null) {
      // Where each call has a number of its own, all are still named `sio`.
      return new Written(
          Mnemonics.OPERATIONS.containsKey(system) ? "sio" : system,
          keyOf(machine.numbers(), system),
          0,
          call);
    }
    return operation == Operation.WRITE
        ? named("wrt", 0, 0)
        : operation == Operation.RETURN ? named("ret", 0, 0) : null;
  }

  @Nullable String systemInstructionFor(Operation operation) {
    return machine.names().stream()
        .filter(name -> Mnemonics.OPERATIONS.get(name) == operation)
        .findFirst()
        .orElse(machine.spellingOf(Mnemonics.SYSTEM));
  }

  @Nullable Written named(String usualName, int level, int argument) {
    String name = machine.spellingOf(usualName);
    return name == null ? null : new Written(name, keyOf(machine.numbers(), name), level, argument);
  }

  private static @Nullable Integer keyOf(Map<Integer, ?> table, @Nullable Object value) {
    for (Map.Entry<Integer, ?> entry : table.entrySet()) {
      if (entry.getValue().equals(value)) {
        return entry.getKey();
      }
    }
    return null;
  }
}
