package pl0.vm;

import org.jspecify.annotations.Nullable;

/** One P-code instruction, {@code op l a}. */
public record Instruction(Opcode opcode, int level, int argument) {
  /** The operation of an {@code opr} instruction; null for any other, and for an unknown number. */
  public @Nullable Operation operation() {
    return opcode == Opcode.OPR ? Operation.withNumber(argument) : null;
  }

  /** What is wrong with it whatever the machine's state; null if nothing is. */
  public @Nullable String whyInvalid(int codeSize) {
    if (opcode == Opcode.OPR && operation() == null) {
      return "there is no operation " + argument;
    }
    if (opcode != Opcode.CHK && level < 0) {
      return "a level cannot be negative";
    }
    boolean jumps = opcode == Opcode.JMP || opcode == Opcode.JPC || opcode == Opcode.CAL;
    if (jumps && (argument < 0 || argument >= codeSize)) {
      return "address " + argument + " is outside the code, which ends at " + (codeSize - 1);
    }
    if (opcode == Opcode.RET && (level > 1 || argument < 0)) {
      return "`ret` takes 0 or 1 results and a count of arguments";
    }
    return null;
  }

  /** The {@code asm} form, such as {@code lit 0 7}. */
  @Override
  public String toString() {
    return opcode.mnemonic() + " " + level + " " + argument;
  }

  /** The {@code cod} form, such as {@code 0 0 7}. */
  public String toNumbers() {
    return opcode.number() + " " + level + " " + argument;
  }

  /**
   * A few plain words on what it does, with {@code name} for its variable or procedure if known.
   */
  public String explain(@Nullable String name) {
    String cell = name != null ? name : "cell " + argument + frame();
    return switch (opcode) {
      case LIT -> "push " + argument + (name != null ? ", the value of " + name : "");
      case OPR -> {
        Operation operation = operation();
        yield operation != null ? operation.meaning() : "no such operation";
      }
      case LOD -> "push " + cell;
      case STO -> "pop into " + cell;
      case CAL -> "call " + (name != null ? name : "the procedure at " + argument);
      case INT ->
          argument < 0
              ? "release " + -argument + " cells"
              : "reserve " + argument + " cells for the frame";
      case JMP -> "jump to " + argument;
      case JPC -> "pop, and jump to " + argument + " if false";
      case LDA -> "push the address of " + cell;
      case LDI -> "replace an address with the value stored there";
      case STI -> "pop a value and an address, and store the value there";
      case CHK -> "check that the index is in " + level + ".." + argument;
      case RET ->
          (level == 0 ? "return" : "return the top value")
              + ", dropping "
              + argument
              + (argument == 1 ? " argument" : " arguments");
      case TXT -> "print " + describeCharacter(argument);
    };
  }

  private String frame() {
    return level == 0
        ? " of this frame"
        : " of the frame " + level + (level == 1 ? " level out" : " levels out");
  }

  private static String describeCharacter(int code) {
    if (code == '\n') {
      return "a line end";
    }
    return Character.isValidCodePoint(code) && !Character.isISOControl(code)
        ? "'" + Character.toString(code) + "'"
        : "character " + code;
  }
}
