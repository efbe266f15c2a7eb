package pl0.tester.probing;

import static pl0.tester.spelling.Construct.*;

import java.util.List;
import java.util.Map;
import pl0.tester.spelling.Construct;

/** The spellings of the extensions that students add as homework. */
final class ExtensionQuestions {
  private static final String BODY = "\n  {declarations}\n  {statement};";
  private static final String TYPED = "{name}: integer;";
  private static final String ONE_BASED = "{name}[({index}) + 1]";

  /** The first and the last element have neighbours, so that counting from 1 shows as wrong. */
  private static final String WITH_ARRAY =
      """
      var x, a[3], y;
      begin x := 11; y := 12; a[0] := 13; a[2] := 14; ! a[0]; ! a[2]; ! x; ! y; ! 99 end.""";

  private static final String WITH_PARAMETERS =
      "var x; procedure p(a, b); begin ! a - b end; begin x := 31; call p(x + 0, 12); ! 99 end.";

  private static final String WITH_FUNCTION =
      "var x; function f(a) begin return a + 11 end; begin x := f(12); ! x; ! 99 end.";

  /** Their code may have operations of its own, which are learned with those of the core. */
  static final List<Question> OPERATORS =
      List.of(
          Question.about(EVEN, "if even 11 then ! 21; if even 12 then ! 22")
              .requiredBy("even")
              .asOurs(),
          Question.about(MODULO, "y := 47 % 13; ! y")
              .requiredBy("modulo")
              .asOurs()
              .or("{left} mod {right}"));

  static final List<Question> OTHERS =
      List.of(
          Question.about(IF_ELSE, "if x > 12 then y := 21 else y := 22; ! y")
              .requiredBy("else")
              .asOurs()
              .orUnder("fi", IF_ELSE.ours() + " fi")
              .or("if {condition} then {statement};\nelse {otherwise}"),
          Question.about(REPEAT, "repeat x := x - 1; y := x until x < 15; ! y")
              .requiredBy("repeat")
              .asOurs()
              .or("repeat begin\n  {statements}\nend until {condition}"),
          Question.about(FOR, "for y := 11 to 13 do ! y")
              .requiredBy("for")
              .asOurs()
              .or("for {name} := {first} step 1 until {last} do {statement}")
              .or("for ({name} := {first}; {name} <= {last}; {name} := {name} + 1) {statement}"),
          Question.about(FOR_DOWN, "for y := 13 downto 11 do ! y").requiredBy("for").asOurs(),
          Question.about(
                  AND, "if (x > 11) and (x > 12) then ! 21; if (x > 13) and (x > 24) then ! 22")
              .requiredBy("logic")
              .asOurs()
              .or("{left} && {right}"),
          Question.about(OR, "if (x > 25) or (x > 12) then ! 21; if (x > 23) or (x > 24) then ! 22")
              .requiredBy("logic")
              .asOurs()
              .or("{left} || {right}"),
          Question.about(NOT, "if not (x > 25) then ! 21; if not (x > 12) then ! 22")
              .requiredBy("logic")
              .asOurs()
              .or("!{value}"),
          Question.aboutPrograms(ARRAY, WITH_ARRAY)
              .requiredBy("arrays")
              .or(Map.of(ARRAY, ARRAY.ours(), ELEMENT, ELEMENT.ours()))
              .or(Map.of(ARRAY, ARRAY.ours(), ELEMENT, ONE_BASED))
              .or(Map.of(ARRAY, "{name}(0:{last}),", ELEMENT, "{name}({index})"))
              .or(Map.of(ARRAY, "{name}[0:{last}],", ELEMENT, ELEMENT.ours()))
              .or(Map.of(ARRAY, "{name}: array[0..{last}] of integer;", ELEMENT, ELEMENT.ours())),
          Question.aboutPrograms(PROCEDURE_WITH_PARAMETERS, WITH_PARAMETERS)
              .requiredBy("parameters")
              .or(parameters(PARAMETER.ours()))
              .or(parameters("{name};"))
              .or(parameters(TYPED))
              .or(parameters(PARAMETER.ours(), "{;?}")),
          Question.aboutPrograms(FUNCTION, WITH_FUNCTION)
              .requiredBy("functions")
              .or(function("function {name}({list})", PARAMETER.ours(), RETURN.ours()))
              .or(function("function {name}({list});", PARAMETER.ours(), RETURN.ours()))
              .or(function("function {name}({list}): integer;", TYPED, "{name} := {value}")),
          update(ADD_TO, "x += 12"),
          update(SUBTRACT_FROM, "x -= 12"),
          update(MULTIPLY_BY, "x *= 12"),
          update(DIVIDE_BY, "x /= 4"),
          update(INCREMENT, "x++"),
          update(DECREMENT, "x--"));

  /** To save runs, a compiler is asked about each key only if it has the value. */
  static final Map<Construct, Construct> FOLLOWS =
      Map.of(
          FOR_DOWN, FOR,
          OR, AND,
          NOT, AND,
          SUBTRACT_FROM, ADD_TO,
          MULTIPLY_BY, ADD_TO,
          DIVIDE_BY, ADD_TO,
          DECREMENT, INCREMENT);

  private ExtensionQuestions() {}

  private static Question update(Construct construct, String statement) {
    return Question.about(construct, statement + "; ! x")
        .requiredBy("compound-assignment")
        .asOurs();
  }

  private static Map<Construct, String> parameters(String parameter) {
    return parameters(parameter, ";");
  }

  private static Map<Construct, String> parameters(String parameter, String ending) {
    return Map.of(
        PROCEDURE_WITH_PARAMETERS, PROCEDURE_WITH_PARAMETERS.ours().replaceFirst(";$", ending),
        CALL_WITH_ARGUMENTS, CALL_WITH_ARGUMENTS.ours(),
        PARAMETER, parameter);
  }

  private static Map<Construct, String> function(String heading, String parameter, String result) {
    return Map.of(
        FUNCTION,
        heading + BODY,
        FUNCTION_VALUE,
        FUNCTION_VALUE.ours(),
        PARAMETER,
        parameter,
        RETURN,
        result);
  }
}
