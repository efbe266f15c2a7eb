package pl0.vm.machines;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl0.vm.Instruction;
import pl0.vm.MachineRules;
import pl0.vm.Opcode;
import pl0.vm.Operation;

/**
 * A machine: how its code is written, and the rules by which that runs.
 *
 * @param numbers the name of each instruction's number; empty if its code has only names
 * @param names its instructions, in its own spelling
 * @param system the operations of {@code sys}
 * @param hasArguments whether a frame may use the cells below it
 * @param takesHoles whether its listings may leave out the first {@code jmp} of each block
 * @param layout a line of its usual listing, with placeholders such as {@code {op}}
 */
public record MachineSpec(
    String name,
    MachineRules rules,
    Map<Integer, String> numbers,
    List<String> names,
    Map<Integer, Operation> operations,
    Map<Integer, Operation> system,
    End end,
    boolean printEndsLine,
    boolean printsStores,
    boolean hasArguments,
    boolean takesHoles,
    String layout) {

  /** How the main program ends. */
  public enum End {
    RETURN,
    HALT,
    EITHER
  }

  public static final String BY_NAME = "{op} {l} {a}";
  public static final String BY_NUMBER = "{code} {l} {a}";
  public static final MachineSpec OURS = ours();

  private static MachineSpec ours() {
    Map<Integer, String> numbers = new TreeMap<>();
    for (Opcode opcode : Opcode.values()) {
      if (opcode.isOurs()) {
        numbers.put(opcode.number(), opcode.mnemonic());
      }
    }
    Map<Integer, Operation> operations = new TreeMap<>();
    for (Operation operation : Operation.values()) {
      if (operation.isOurs()) {
        operations.put(operation.number(), operation);
      }
    }
    return new MachineSpec(
        "tinypl0",
        MachineRules.OURS,
        numbers,
        List.copyOf(numbers.values()),
        operations,
        Map.of(),
        End.RETURN,
        true,
        false,
        true,
        false,
        BY_NAME);
  }

  @SuppressWarnings("ReferenceEquality")
  public boolean isOurs() {
    return this == OURS;
  }

  /**
   * How it spells an instruction that goes by this or another of its names; null if it has none
   * such.
   */
  @Nullable String spellingOf(String anyName) {
    String usual = Mnemonics.usual(anyName);
    for (String own : names) {
      if (Mnemonics.usual(own).equals(usual)) {
        return own;
      }
    }
    return null;
  }

  /** Whether some instruction carries an operation out. */
  public boolean has(Operation operation) {
    return new CodeWriter(this).write(Instruction.of(operation)) != null;
  }

  public boolean has(Opcode opcode) {
    return spellingOf(opcode.mnemonic()) != null;
  }
}
