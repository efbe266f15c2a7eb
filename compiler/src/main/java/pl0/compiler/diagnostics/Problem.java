package pl0.compiler.diagnostics;

import java.util.Arrays;
import java.util.List;
import pl0.base.diagnostics.ProblemKind;
import pl0.base.diagnostics.Severity;

/**
 * Everything that can be wrong with a program. A constant's name is the key of its message, and its
 * code the key of its explanation. Codes up to E35 are the textbooks'; one may have several
 * messages.
 */
public enum Problem implements ProblemKind {
  CONSTANT_NEEDS_EQUALS("E1"),
  NUMBER_EXPECTED("E2"),
  NOT_CONSTANT("E2"),
  EQUALS_EXPECTED("E3"),
  NAME_EXPECTED("E4"),
  NAME_MISSING("E4"),
  SEPARATOR_EXPECTED("E5"),
  DECLARATION_END_EXPECTED("E5"),
  INITIAL_VALUE("E5"),
  BAD_AFTER_PROCEDURE("E6"),
  STATEMENT_EXPECTED("E7"),
  LATE_DECLARATION("E7"),
  BAD_AFTER_BLOCK("E8"),
  PERIOD_EXPECTED("E9"),
  MAIN_STATEMENT_MISSING("E9"),
  SEMICOLON_EXPECTED("E10"),
  UNDECLARED("E11"),
  NOT_A_VARIABLE("E12"),
  READ_NEEDS_VARIABLE("E12"),
  BECOMES_EXPECTED("E13"),
  LONE_NAME("E13"),
  CALL_NEEDS_NAME("E14"),
  NOT_A_PROCEDURE("E15"),
  THEN_EXPECTED("E16"),
  END_EXPECTED("E17"),
  UNCLOSED_BEGIN("E17"),
  DO_EXPECTED("E18"),
  BAD_AFTER_STATEMENT("E19"),
  ELSE_WITHOUT_IF("E19"),
  COMPARISON_EXPECTED("E20"),
  PROCEDURE_AS_VALUE("E21"),
  CLOSING_PARENTHESIS_EXPECTED("E22"),
  OPERATOR_EXPECTED("E23"),
  CONDITIONS_NOT_JOINED("E23"),
  EXPRESSION_EXPECTED("E24"),
  VALUE_MISSING("E24"),
  NUMBER_TOO_LARGE("E30"),
  NUMBER_OVER_WIRTH_LIMIT("E30"),
  DUPLICATE_NAME("E31"),
  NESTED_TOO_DEEPLY("E32"),
  LEVELS_OVER_WIRTH_LIMIT("E32"),
  NAME_OVER_WIRTH_LIMIT("E33"),
  NAMES_OVER_WIRTH_LIMIT("E34"),
  CODE_OVER_WIRTH_LIMIT("E35"),
  NOT_IN_DIALECT("E40"),
  TOKEN_EXPECTED("E41"),
  UNEXPECTED_TOKEN("E41"),
  UNOPENED_END("E42"),
  MISSPELT_KEYWORD("E43"),
  BAD_CHARACTER("E44"),
  LOOKALIKE_CHARACTER("E45"),
  REVERSED_COMPARISON("E45"),
  UNCLOSED_COMMENT("E46"),
  UNCLOSED_STRING("E47"),
  EMPTY_FILE("E48"),
  UNSUPPORTED("E51"),
  NAMED_TYPES("E51"),
  STRING_AS_VALUE("E52"),
  TEXT_EXPECTED("E52"),
  ARGUMENT_COUNT("E53"),
  VAR_ARGUMENT("E54"),
  INDEX_COUNT("E55"),
  NOT_AN_ARRAY("E55"),
  OUTSIDE_LOOP("E56"),
  RETURN_WITH_VALUE("E57"),
  EMPTY_ARRAY("E58"),
  ARRAY_TOO_LARGE("E58"),
  FORWARD_WITHOUT_BODY("E59"),
  FORWARD_MISMATCH("E59"),
  UNKNOWN_TYPE("E60"),
  NOT_IN_BYTECODE("E61"),
  TOO_LARGE_FOR_BYTECODE("E62"),
  FOREIGN_HABIT("E63"),
  PASTED_LINE_NUMBERS("E64"),
  PASTED_LIGATURE("E64"),
  CODE_AS_SOURCE("E65"),
  NOT_ON_MACHINE("E66"),
  UNUSED_VARIABLE("unused-variable"),
  NEVER_READ("unused-variable"),
  UNUSED_CONSTANT("unused-constant"),
  UNUSED_PROCEDURE("unused-procedure"),
  READ_BEFORE_ASSIGNMENT("read-before-assignment"),
  CALLEE_READS_BEFORE_ASSIGNMENT("read-before-assignment"),
  DIVISION_BY_ZERO("division-by-zero"),
  INDEX_OUT_OF_RANGE("index-out-of-range"),
  ALWAYS_TRUE("constant-condition"),
  ALWAYS_FALSE("constant-condition"),
  ENDLESS_LOOP("endless-loop"),
  LOOP_WITHOUT_EXIT("endless-loop"),
  ZERO_STEP("endless-loop"),
  ENDLESS_RECURSION("endless-recursion"),
  UNREACHABLE_CODE("unreachable-code"),
  REPEATED_LABEL("unreachable-code"),
  EMPTY_BODY("empty-body"),
  BRACES_AS_BODY("empty-body"),
  MISLEADING_INDENTATION("misleading-indentation"),
  MISSING_RETURN("missing-return"),
  SHADOWED_NAME("shadowed-name"),
  STRAY_SIGN("stray-sign"),
  CASE_MISMATCH("case-mismatch"),
  UNKNOWN_LINT("unknown-lint"),
  MALFORMED_ALLOW("unknown-lint");

  private final String code;

  Problem(String code) {
    this.code = code;
  }

  @Override
  public String code() {
    return code;
  }

  @Override
  public Severity severity() {
    // Errors have numbers, and lints have names.
    return code.startsWith("E") ? Severity.ERROR : Severity.WARNING;
  }

  @Override
  public String bundle() {
    return "pl0";
  }

  @Override
  public boolean marksUnneededText() {
    return code.startsWith("unused-") || this == UNREACHABLE_CODE;
  }

  /** Whether a lint is about something missing, such as a use, that may simply not be typed yet. */
  public boolean isAboutAbsence() {
    return switch (this) {
      case UNUSED_VARIABLE,
          NEVER_READ,
          UNUSED_CONSTANT,
          UNUSED_PROCEDURE,
          READ_BEFORE_ASSIGNMENT,
          MISSING_RETURN,
          ENDLESS_LOOP,
          LOOP_WITHOUT_EXIT ->
          true;
      default -> false;
    };
  }

  @Override
  public boolean standsForAllErrors() {
    return this == PASTED_LINE_NUMBERS || this == PASTED_LIGATURE || this == CODE_AS_SOURCE;
  }

  @Override
  public boolean isOnByDefault() {
    return this != SHADOWED_NAME;
  }

  public static List<String> lintCodes() {
    return Arrays.stream(values()).filter(Problem::isLint).map(Problem::code).distinct().toList();
  }
}
