package pl0.compiler.dialect;

import java.util.Locale;
import pl0.base.messages.Message;
import pl0.compiler.diagnostics.Problem;

/**
 * Something beyond the core language that a dialect may have. Its id appears in {@code pl0.json}.
 */
public enum Feature {
  COMMENTS(Group.BASIC),
  SYMBOL_IO(Group.BASIC, Problem.BAD_AFTER_STATEMENT),
  READ_WRITE(Group.BASIC),
  IN_OUT(Group.BASIC),
  IO_LISTS(Group.BASIC),
  STRINGS(Group.BASIC),
  ELSE(Group.BASIC),
  RETURN(Group.BASIC),
  NOT_EQUAL(Group.BASIC),
  UNDERSCORES(Group.BASIC),

  PROGRAM_HEADING(Group.COURSE),
  FREE_DECLARATIONS(Group.COURSE),
  INT_DECLARATIONS(Group.COURSE),
  SIGNED_CONSTANTS(Group.COURSE, Problem.NUMBER_EXPECTED),
  PASCAL_LISTS(Group.COURSE),
  TYPES(Group.COURSE),
  FORWARD(Group.COURSE),
  PARAMETERS(Group.COURSE),
  VAR_PARAMETERS(Group.COURSE),
  FUNCTIONS(Group.COURSE),
  ARRAYS(Group.COURSE),
  FI(Group.COURSE),
  REPEAT(Group.COURSE),
  FOR(Group.COURSE),
  CASE(Group.COURSE),
  SKIP(Group.COURSE),
  BREAK(Group.COURSE),
  EXIT(Group.COURSE),
  COMPOUND_ASSIGNMENT(Group.COURSE),
  LOGIC(Group.COURSE),
  PARENTHESIZED_CONDITIONS(Group.COURSE),
  MODULO(Group.COURSE),
  SIGNED_FACTORS(Group.COURSE),
  CHARACTERS(Group.COURSE),
  HEXADECIMAL(Group.COURSE),
  LINE_IO(Group.COURSE),
  TYPED_IO(Group.COURSE),
  HASH_COMMENTS(Group.COURSE),
  CASE_DISTINCT_NAMES(Group.COURSE, Problem.DUPLICATE_NAME),

  MATH_SIGNS(Group.COURSE, Problem.LOOKALIKE_CHARACTER),
  EVEN(Group.COURSE),
  RANGE_FOR(Group.COURSE),
  QUALIFIED_NAMES(Group.COURSE),
  TYPED_HEADINGS(Group.COURSE),
  CONST_BECOMES(Group.SLIP, Problem.CONSTANT_NEEDS_EQUALS),
  CONSTANT_EXPRESSIONS(Group.SLIP, Problem.NUMBER_EXPECTED),
  DOUBLE_EQUALS(Group.SLIP),
  OPTIONAL_PERIOD(Group.SLIP, Problem.PERIOD_EXPECTED),
  TRAILING_TEXT(Group.SLIP),
  BARE_HEADING(Group.SLIP, Problem.DECLARATION_END_EXPECTED),
  OPTIONAL_PROCEDURE_SEMICOLON(Group.SLIP, Problem.DECLARATION_END_EXPECTED),
  SEMICOLON_BEFORE_ELSE(Group.SLIP),
  BARE_CALLS(Group.SLIP),
  CALL_BEFORE_DECLARATION(Group.SLIP, Problem.UNDECLARED),
  HASH_COMMENTS_ANYWHERE(Group.SLIP),
  NUMBERS_AS_CONDITIONS(Group.SLIP, Problem.COMPARISON_EXPECTED),
  CONDITIONS_AS_NUMBERS(Group.SLIP, Problem.OPERATOR_EXPECTED),
  PROCEDURE_RESULTS(Group.SLIP, Problem.RETURN_WITH_VALUE),
  CALL_EXPRESSIONS(Group.SLIP),
  EXACT_SPELLING_FALLBACK(Group.SLIP),

  MAIN_RESULT(Group.SLIP, Problem.RETURN_WITH_VALUE),
  ASSIGNMENT_EXPRESSIONS(Group.SLIP, Problem.UNSUPPORTED),
  STEP_EXPRESSIONS(Group.SLIP, Problem.UNSUPPORTED),
  CASE_SENSITIVE(Group.MEANING),
  WRITE_SAME_LINE(Group.MEANING),
  JOINED_OUTPUT(Group.MEANING);

  public enum Group {
    /** The extensions that nearly every course has. */
    BASIC,
    /** What single courses add. */
    COURSE,
    /** Valid in one course, but in any other most likely a mistake. */
    SLIP,
    /** Accepts nothing new, but changes what a program does. */
    MEANING
  }

  private final Group group;
  private final Problem problem;

  Feature(Group group) {
    this(group, Problem.NOT_IN_DIALECT);
  }

  Feature(Group group, Problem problem) {
    this.group = group;
    this.problem = problem;
  }

  public Group group() {
    return group;
  }

  /** What a use is reported as where the feature is off. The textbooks have numbers for some. */
  public Problem problem() {
    return problem;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The construct in words, as the subject of a sentence. */
  public Message description() {
    return Message.of("pl0.feature." + id());
  }

  public static Feature withId(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
