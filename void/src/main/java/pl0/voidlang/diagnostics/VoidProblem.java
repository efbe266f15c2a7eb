package pl0.voidlang.diagnostics;

import java.util.Arrays;
import java.util.List;
import pl0.base.diagnostics.ProblemKind;
import pl0.base.diagnostics.Severity;

/** A constant's name is the key of its message, and its code the key of its explanation. */
public enum VoidProblem implements ProblemKind {
  BAD_CHARACTER("E101"),
  LOOKALIKE_CHARACTER("E101"),
  NAME_EXPECTED("E102"),
  NAME_STARTS_WITH_DIGIT("E102"),
  RESERVED_WORD("E102"),
  UNCLOSED_STRING("E103"),
  UNKNOWN_ESCAPE("E103"),
  SINGLE_SLASH("E104"),
  VALUE_EXPECTED("E105"),
  BODY_EXPECTED("E105"),
  LINE_STARTS_WITH_OPERATOR("E105"),
  TOKEN_EXPECTED("E106"),
  UNEXPECTED_TOKEN("E106"),
  OPERATOR_EXPECTED("E106"),
  NOTHING_TO_CONTINUE("E106"),
  UNCLOSED_BRACKET("E107"),
  UNOPENED_BRACKET("E107"),
  HASH_EXPECTED("E108"),
  NOT_ASSIGNABLE("E109"),
  BODY_ON_CONDITION_LINE("E110"),
  CONDITION_ENDS_EARLY("E110"),
  BLOCK_SWALLOWED("E111"),
  NO_CALL_TO_END("E111"),
  STRAY_BLOCK("E112"),
  BLOCK_HAS_NO_VALUE("E112"),
  FOREIGN_HABIT("E113"),
  MISSPELT_KEYWORD("E113"),
  NESTED_TOO_DEEPLY("E114"),

  // These calls are sure to fail, but `catch` can take that, so the program may run.
  UNDEFINED_FUNCTION("undefined-function", Severity.ERROR),
  CALLED_TOO_EARLY("undefined-function", Severity.ERROR),
  FORGOTTEN_HASH("forgotten-hash", Severity.ERROR),
  WRONG_ARGUMENTS("wrong-arguments", Severity.ERROR),
  SWALLOWED_SIGN("greedy-call", Severity.ERROR),
  SWALLOWED_ARGUMENTS("greedy-call", Severity.ERROR),

  SWALLOWED_CALL("greedy-call", Severity.WARNING),
  SWALLOWED_TEST("greedy-call", Severity.WARNING),
  LEADING_DOT("greedy-call", Severity.WARNING),
  UNSET_VARIABLE("unset-variable", Severity.WARNING),
  ENDED_VARIABLE("unset-variable", Severity.WARNING),
  OTHER_TYPES_METHOD("unknown-member", Severity.WARNING),
  UNKNOWN_MEMBER("unknown-member", Severity.WARNING),
  METHOD_READ("unknown-member", Severity.WARNING),
  UNUSED_VALUE("unused-value", Severity.WARNING),
  ASSIGNMENT_AS_CONDITION("assignment-as-condition", Severity.WARNING);

  private final String code;
  private final Severity severity;

  VoidProblem(String code) {
    this(code, Severity.ERROR);
  }

  VoidProblem(String code, Severity severity) {
    this.code = code;
    this.severity = severity;
  }

  @Override
  public String bundle() {
    return "void";
  }

  @Override
  public String code() {
    return code;
  }

  @Override
  public Severity severity() {
    return severity;
  }

  /** Errors have numbers, and lints have names. */
  @Override
  public boolean isLint() {
    return !code.startsWith("E");
  }

  public static List<String> lintCodes() {
    return Arrays.stream(values())
        .filter(VoidProblem::isLint)
        .map(VoidProblem::code)
        .distinct()
        .toList();
  }
}
