package pl0.vm.cl0;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.vm.Operation;

/**
 * The instructions of the HTW Dresden bytecode, under the names that the course's lister prints.
 */
public enum Cl0Opcode {
  VALUE_LOCAL(0x00, "PushValVarLocal", 1, 0, 1),
  VALUE_MAIN(0x01, "PushValVarMain", 1, 0, 1),
  VALUE_GLOBAL(0x02, "PushValVarGobal", 2, 0, 1),
  ADDRESS_LOCAL(0x03, "PushAdrVarLocal", 1, 0, 1),
  ADDRESS_MAIN(0x04, "PushAdrVarMain", 1, 0, 1),
  ADDRESS_GLOBAL(0x05, "PushAdrVarGobal", 2, 0, 1),
  CONSTANT(0x06, "PushConst", 1, 0, 1),
  STORE(0x07, "StoreVal", 0, 2, 0),
  WRITE(0x08, "PutVal", 0, 1, 0),
  READ(0x09, "GetVal", 0, 1, 0),
  NEGATE(0x0A, "VzMinus", Operation.NEGATE),
  ODD(0x0B, "Odd", Operation.ODD),
  ADD(0x0C, "Add", Operation.ADD),
  SUBTRACT(0x0D, "Sub", Operation.SUBTRACT),
  MULTIPLY(0x0E, "Mul", Operation.MULTIPLY),
  DIVIDE(0x0F, "Div", Operation.DIVIDE),
  EQUAL(0x10, "CmpEqual", Operation.EQUAL),
  NOT_EQUAL(0x11, "CmpNotEqual", Operation.NOT_EQUAL),
  LESS(0x12, "CmpLessThen", Operation.LESS),
  GREATER(0x13, "CmpGreaterThen", Operation.GREATER),
  LESS_OR_EQUAL(0x14, "CmpLessEqual", Operation.LESS_OR_EQUAL),
  GREATER_OR_EQUAL(0x15, "CmpGeaterEqual", Operation.GREATER_OR_EQUAL),
  CALL(0x16, "Call", 1, 0, 0),
  RETURN(0x17, "ReturnProc", 0, 0, 0),
  JUMP(0x18, "Jmp", 1, 0, 0),
  JUMP_IF_FALSE(0x19, "JmpNot", 1, 1, 0),
  ENTRY(0x1A, "EntryProc", 3, 0, 0),
  WRITE_TEXT(0x1B, "PutString", 0, 0, 0),
  DROP(0x1C, "Pop", 0, 1, 0),
  LOAD(0x1D, "Swap", 0, 1, 1),
  ADD_TO_ADDRESS(0x21, "AddAddr", 0, 2, 1);

  private static final Cl0Opcode[] ALL = values();

  final int code;
  final int operands;
  final int pops;
  final int pushes;
  private final String listedName;
  private final @Nullable Operation operation;

  Cl0Opcode(int code, String listedName, int operands, int pops, int pushes) {
    this.code = code;
    this.listedName = listedName;
    this.operands = operands;
    this.pops = pops;
    this.pushes = pushes;
    operation = null;
  }

  Cl0Opcode(int code, String listedName, Operation operation) {
    this.code = code;
    this.listedName = listedName;
    this.operation = operation;
    operands = 0;
    pops = operation.pops();
    pushes = operation.pushes();
  }

  static @Nullable Cl0Opcode withCode(int code) {
    for (Cl0Opcode opcode : ALL) {
      if (opcode.code == code) {
        return opcode;
      }
    }
    return null;
  }

  /** Null if the bytecode has no instruction for it. */
  public static @Nullable Cl0Opcode of(Operation operation) {
    return Arrays.stream(ALL).filter(it -> it.operation == operation).findFirst().orElse(null);
  }

  /** The P-code operation that computes the same, if it computes. */
  @Nullable Operation operation() {
    return operation;
  }

  public String listedName() {
    return listedName;
  }

  public Message meaning() {
    return operation != null ? operation.meaning() : Message.of("cl0.opcode." + name());
  }

  public boolean namesVariable() {
    return code <= ADDRESS_GLOBAL.code;
  }

  public boolean pushesAddress() {
    return namesVariable() && code >= ADDRESS_LOCAL.code;
  }

  public boolean jumps() {
    return this == JUMP || this == JUMP_IF_FALSE;
  }
}
