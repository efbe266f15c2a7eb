package pl0.vm.machines;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pl0.vm.Operation;

/** The names that listings and {@code pl0.json} give to instructions and operations. */
public final class Mnemonics {
  static final String SYSTEM = "sys";

  /**
   * An instruction with a number of its own for one operation of {@code sys} goes by that
   * operation's name.
   */
  static final List<String> INSTRUCTIONS =
      List.of(
          "lit", "opr", "lod", "sto", "cal", "int", "inc", "jmp", "jpc", "jmc", "sys", "sio", "ret",
          "red", "wrt", "print", "read", "halt", "lda", "ldi", "sti", "chk", "txt");

  /** The first name of each operation is the one that a listing may have. */
  static final Map<String, Operation> OPERATIONS = new LinkedHashMap<>();

  static {
    List<Operation> named =
        List.of(
            Operation.RETURN,
            Operation.NEGATE,
            Operation.ADD,
            Operation.SUBTRACT,
            Operation.MULTIPLY,
            Operation.DIVIDE,
            Operation.ODD,
            Operation.REMAINDER,
            Operation.EQUAL,
            Operation.NOT_EQUAL,
            Operation.LESS,
            Operation.LESS_OR_EQUAL,
            Operation.GREATER,
            Operation.GREATER_OR_EQUAL,
            Operation.EVEN,
            Operation.WRITE,
            Operation.READ,
            Operation.HALT);
    String[] names =
        "rtn neg add sub mul div odd mod eql neq lss leq gtr geq even sou sin eop".split(" ", -1);
    for (int i = 0; i < names.length; i++) {
      OPERATIONS.put(names[i], named.get(i));
    }
    OPERATIONS.put("return", Operation.RETURN);
    OPERATIONS.put("read", Operation.READ);
    OPERATIONS.put("print", Operation.WRITE);
    OPERATIONS.put("newline", Operation.NEW_LINE);
    OPERATIONS.put("halt", Operation.HALT);
    OPERATIONS.put("nothing", Operation.NOTHING);
  }

  private Mnemonics() {}

  /** What a machine's description calls an operation. Of two names, it is the plainer one. */
  public static String nameOf(Operation operation) {
    return OPERATIONS.keySet().stream()
        .filter(name -> OPERATIONS.get(name) == operation)
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  /** One name for each instruction that has two. */
  static String usual(String name) {
    return switch (name) {
      case "inc" -> "int";
      case "jmc" -> "jpc";
      case "sio" -> SYSTEM;
      default -> name;
    };
  }

  static boolean isKnown(String name) {
    return INSTRUCTIONS.contains(name) || OPERATIONS.containsKey(name);
  }
}
