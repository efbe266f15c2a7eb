package pl0.tester.spelling;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A piece of the language that compilers spell in different ways, or lack. Each has a template that
 * says how we write it, with its parts in braces.
 */
public enum Construct {
  PROGRAM("{declarations}\n{statement}."),
  CONSTANTS("const {list};"),
  /** An item of a list ends with its separator, which the last item loses. */
  CONSTANT("{name} = {value},"),
  VARIABLES("var {list};"),
  VARIABLE("{name},"),
  COMPOUND("begin\n  {statements}\nend"),
  ASSIGNMENT("{name} := {value}"),
  /** With {@code {name}} in place of {@code {value}}, it can print only a variable. */
  PRINT("! {value}", "name"),
  READ("? {name}"),
  IF("if {condition} then {statement}"),
  WHILE("while {condition} do {statement}"),
  PROCEDURE("procedure {name};\n  {declarations}\n  {statement};"),
  CALL("call {name}"),
  EQUAL("{left} = {right}"),
  NOT_EQUAL("{left} # {right}"),
  LESS("{left} < {right}"),
  LESS_OR_EQUAL("{left} <= {right}"),
  GREATER("{left} > {right}"),
  GREATER_OR_EQUAL("{left} >= {right}"),
  ODD("odd {value}"),
  MINUS_SIGN("-{value}"),
  PLUS_SIGN("+{value}"),

  // These four have no words of their own. A compiler allows them, or does not.
  EMPTY_STATEMENT(""),
  SEMICOLON_BEFORE_END(""),
  BLOCK_WITHOUT_BEGIN(""),
  HIDDEN_NAMES(""),

  /** It has no words either. A parser that lacks it gets no program whose mistake is in a name. */
  NAME_CHECKS(""),

  // The extensions.
  IF_ELSE("if {condition} then {statement}\nelse {otherwise}"),
  EVEN("even {value}"),
  REPEAT("repeat\n  {statements}\nuntil {condition}"),
  FOR("for {name} := {first} to {last} do {statement}"),
  FOR_DOWN("for {name} := {first} downto {last} do {statement}"),
  MODULO("{left} % {right}"),
  AND("{left} and {right}"),
  OR("{left} or {right}"),
  NOT("not {value}"),
  ARRAY("{name}[{size}],", "last"),
  ELEMENT("{name}[{index}]"),
  PARAMETER("{name},"),
  PROCEDURE_WITH_PARAMETERS("procedure {name}({list});\n  {declarations}\n  {statement};"),
  CALL_WITH_ARGUMENTS("call {name}({arguments})"),
  FUNCTION("function {name}({list})\n  {declarations}\n  {statement};"),
  FUNCTION_VALUE("{name}({arguments})"),
  RETURN("return {value}", "name"),
  ADD_TO("{name} += {value}"),
  SUBTRACT_FROM("{name} -= {value}"),
  MULTIPLY_BY("{name} *= {value}"),
  DIVIDE_BY("{name} /= {value}"),
  INCREMENT("{name}++"),
  DECREMENT("{name}--");

  /** In any template, this stands for a variable that the program has no other use for. */
  public static final String SPARE = "spare";

  static final Pattern PART = Pattern.compile("\\{(\\w+)}");

  private final String ours;

  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  private final List<String> otherParts;

  Construct(String ours, String... otherParts) {
    this.ours = ours;
    this.otherParts = List.of(otherParts);
  }

  /** Its template in our own default dialect. */
  public String ours() {
    return ours;
  }

  public boolean isExtension() {
    return compareTo(IF_ELSE) >= 0;
  }

  /** Its name in a profile. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What a template for it may have in braces. */
  public Set<String> parts() {
    Set<String> parts = new LinkedHashSet<>(partsOf(ours));
    parts.addAll(otherParts);
    parts.add(SPARE);
    return parts;
  }

  public static List<String> partsOf(String template) {
    return PART.matcher(template).results().map(part -> part.group(1)).toList();
  }
}
