package pl0.tester.probing;

import static pl0.tester.spelling.Construct.*;

import java.util.List;
import java.util.Map;
import pl0.tester.spelling.Construct;

/**
 * The spellings of the core language that real compilers have. In the samples, each number above 10
 * is written only once, so that it can be found again in the code.
 */
final class CoreQuestions {
  /** Each prints a variable, which every compiler can. */
  static final Question PRINTING =
      Question.aboutPrograms(PRINT, Samples.OUTPUT_TEXT)
          .or("! {name}", "write {name}", "write({name})", "out {name}", "print({name})")
          .or("print({name}){;}", "print {name}", "call writei({name})", "writeln({name})")
          .or("write(var {name})", "output {name}", "begin writeInt {name}; writeChar 10 end");

  static final Question READING =
      new Question(READ, "", List.of(Samples.INPUT), List.of())
          .or("? {name}", "read {name}", "read({name})", "in {name}", "call readi({name})")
          .or("read({name}){;}", "read(var {name})", "input {name}", "readInt {name}");

  private static final String NOTHING = "\nelse {spare} := 0";
  private static final String BODY = "\n  {declarations}\n  {statement}";
  private static final String ONE_PROCEDURE =
      "var x; procedure p; begin x := 31 end; begin x := 32; call p; ! x; x := 33; ! 99 end.";

  /** A question comes after those whose constructs its samples need. */
  static final List<Question> ALL =
      List.of(
          Question.about(
                  IF, "if x > 12 then y := 21; if x > 23 then y := 22; ! y", "if x = 17 then ! 21")
              .asOurs()
              .orUnder("fi", IF.ours() + " fi")
              .orUnder("lone-if", IF.ours() + NOTHING)
              .orUnder("lone-if fi", IF.ours() + NOTHING + " fi")
              .or("if ({condition}) then {statement}", "if ({condition}) {statement}")
              .or("if {condition} then begin\n  {statement}\nend", IF.ours() + " end"),
          comparison(EQUAL, "=").orUnder("double-equals", "{left} == {right}"),
          comparison(NOT_EQUAL, "#").or("{left} <> {right}", "{left} != {right}"),
          comparison(LESS, "<"),
          comparison(LESS_OR_EQUAL, "<=").or("{left} [ {right}"),
          comparison(GREATER, ">"),
          comparison(GREATER_OR_EQUAL, ">=").or("{left} ] {right}"),
          Question.about(ODD, "if odd 11 then ! 21; if odd 12 then ! 22", "if odd x then ! 21")
              .asOurs()
              .or("odd({value})"),
          Question.about(WHILE, "while x > 14 do x := x - 1; ! x", "while x = 17 do x := 12")
              .asOurs()
              .or("when {condition} do {statement}", "while ({condition}) do {statement}")
              .or("while ({condition}) {statement}", WHILE.ours() + " end"),
          // Some courses allow a sign only before a number, so these have it before a variable.
          Question.about(MINUS_SIGN, "y := -x; ! y + 30", "y := 13 * (-x); ! y").asOurs(),
          Question.about(PLUS_SIGN, "y := +x; ! y", "y := 13 * (+x); ! y").asOurs(),
          Question.aboutPrograms(
                  CONSTANT, "const c = 41, d = 42; var x; begin x := d; ! x; x := c; ! x end.")
              .asOurs()
              .orUnder("const-becomes", "{name} := {value},")
              .or("{name} = {value};", "{name}: integer = {value};"),
          Question.aboutPrograms(
                  PROCEDURE,
                  ONE_PROCEDURE,
                  "var x; procedure p; var y; begin y := 31; x := y end; begin call p; ! x end.")
              .or(procedure(PROCEDURE.ours(), "call {name}"))
              .or(procedure("procedure {name}();" + BODY + ";", "call {name}()"))
              .or(procedure("procedure {name}();" + BODY + ";", "call {name}"))
              .or(procedure("procedure {name}()" + BODY + ";", "call {name}()"))
              .or(procedure("procedure {name}();" + BODY + "{;?}", "call {name}()"))
              .or(procedure(PROCEDURE.ours(), "call {name}()"))
              .or(procedure(PROCEDURE.ours(), "{name}"))
              .or(
                  procedure(
                      "function {name}()\n  {declarations}\n  begin\n    {statement};\n    return 0\n  end;",
                      "{spare} := {name}()")),
          Question.aboutPrograms(
                  HIDDEN_NAMES,
                  "var x; procedure p; var x; begin x := 31 end; begin x := 32; call p; ! x end.")
              .asOurs(),
          Question.about(SEMICOLON_BEFORE_END, "begin y := 12; end; ! y").asOurs(),
          Question.about(EMPTY_STATEMENT, "if x > 12 then begin end").asOurs(),
          Question.aboutPrograms(BLOCK_WITHOUT_BEGIN, "var x; x := 11.").asOurs());

  private CoreQuestions() {}

  private static Map<Construct, String> procedure(String declaration, String call) {
    return Map.of(PROCEDURE, declaration, CALL, call);
  }

  private static Question comparison(Construct construct, String operator) {
    String tests = "if 11 @ 12 then ! 21; if x @ 17 then ! 22; if 15 @ 14 then ! 23";
    return Question.about(construct, tests.replace("@", operator)).asOurs();
  }
}
