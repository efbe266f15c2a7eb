package pl0.vm.machines;

import pl0.base.diagnostics.ProblemKind;
import pl0.base.diagnostics.Severity;

/** What can be wrong with a code file. A constant's name is the key of its message. */
public enum CodeProblem implements ProblemKind {
  MALFORMED("E70"),
  BAD_INSTRUCTION("E71"),
  BAD_JUMP("E72"),
  RUNS_OFF_THE_END("E72"),
  MAIN_RETURNS("E72"),
  MISSING_OPERAND("E73"),
  LEVEL_TOO_DEEP("E74"),
  CELL_OUTSIDE_FRAME("E75"),
  OPERANDS_LEFT("unbalanced-stack"),
  HEIGHTS_DIFFER("unbalanced-stack"),
  FALLS_INTO_BLOCK("unbalanced-stack"),
  LINK_CELL("link-cell"),
  UNCLEAR_MACHINE("unclear-machine");

  private final String code;

  CodeProblem(String code) {
    this.code = code;
  }

  @Override
  public String bundle() {
    return "vm";
  }

  @Override
  public String code() {
    return code;
  }

  @Override
  public Severity severity() {
    return code.startsWith("E") ? Severity.ERROR : Severity.WARNING;
  }

  /**
   * Whether it shows that the code is not for this machine. Real compilers make the other mistakes.
   */
  boolean rulesMachineOut() {
    return compareTo(MISSING_OPERAND) <= 0;
  }
}
