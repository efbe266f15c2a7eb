package pl0.tester.generating;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import pl0.tester.spelling.Construct;

/** A block that is being written, in our default dialect. */
final class BlockBuilder {
  final CourseLanguage language;
  final Random random;
  final String name;
  private final @Nullable BlockBuilder outer;
  private final List<String> constants = new ArrayList<>();
  private final List<String> variables = new ArrayList<>();
  private final List<BlockBuilder> procedures = new ArrayList<>();
  private final List<String> statements = new ArrayList<>();
  private final String heading;

  /** All blocks of a program share its unused names and its input. */
  private final Deque<String> freshNames;

  private final StringJoiner input;

  BlockBuilder(CourseLanguage language, Random random) {
    this.language = language;
    this.random = random;
    name = "";
    heading = "";
    outer = null;
    input = new StringJoiner(" ");
    freshNames = new ArrayDeque<>();
    for (String suffix : List.of("", "1", "2", "3")) {
      "abcdeghijkmnstuvwxyz".chars().forEach(letter -> freshNames.add((char) letter + suffix));
    }
  }

  private BlockBuilder(BlockBuilder outer, String name, String heading) {
    this.outer = outer;
    this.name = name;
    this.heading = heading;
    language = outer.language;
    random = outer.random;
    freshNames = outer.freshNames;
    input = outer.input;
  }

  boolean has(Construct construct) {
    return language.has(construct);
  }

  int level() {
    return outer == null ? 0 : outer.level() + 1;
  }

  /** How many more levels of procedures may lie inside this block. Wirth allows three in all. */
  int levelsLeft() {
    return has(Construct.PROCEDURE) ? Math.min(3, language.limits().nesting()) - level() : 0;
  }

  int number(int lowest, int highest) {
    return lowest + random.nextInt(highest - lowest + 1);
  }

  <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  <T> List<T> shuffled(List<T> items) {
    List<T> shuffled = new ArrayList<>(items);
    Collections.shuffle(shuffled, random);
    return shuffled;
  }

  /** There are always more, though a program that needs them is too long to be kept. */
  String freshName() {
    String fresh = freshNames.remove();
    freshNames.add(fresh + "0");
    return fresh;
  }

  /** Declares a variable, and gives it no value. */
  String declare() {
    String variable = freshName();
    variables.add(variable);
    return variable;
  }

  /** Declares a variable, and gives it a value. */
  String variable(Object value) {
    return variable(freshName(), value);
  }

  String variable(String variable, Object value) {
    variables.add(variable);
    assign(variable, value);
    return variable;
  }

  String array(int size) {
    String array = freshName();
    variables.add(array + "[" + size + "]");
    return array;
  }

  /** Where the language has no constants, it is a variable. */
  String constant(String constant, int value) {
    if (!has(Construct.CONSTANT)) {
      return variable(constant, value);
    }
    constants.add(constant + " = " + value);
    return constant;
  }

  /** A literal, a constant or a variable with this value. */
  String operand(int value) {
    return switch (value < 0 ? 0 : random.nextInt(4)) {
      case 0 -> variable(value);
      case 1 -> constant(freshName(), value);
      default -> Integer.toString(value);
    };
  }

  /** The language's own test for odd or even numbers, or else some other test of the value. */
  String parity(String sum) {
    if (has(Construct.EVEN) && (!has(Construct.ODD) || random.nextBoolean())) {
      // `even` is no reserved word, so a minus after it would be read as a subtraction.
      return "even " + (sum.startsWith("-") ? "0 " : "") + sum;
    }
    return has(Construct.ODD) ? "odd " + sum : sum + " > 1";
  }

  BlockBuilder procedure() {
    return procedure("p" + freshName());
  }

  BlockBuilder procedure(String procedure) {
    return routine(procedure, "procedure " + procedure + ";");
  }

  BlockBuilder routine(String routine, String itsHeading) {
    BlockBuilder inner = new BlockBuilder(this, routine, itsHeading);
    procedures.add(inner);
    return inner;
  }

  void add(String statement) {
    statements.add(statement);
  }

  void assign(String variable, Object value) {
    add(variable + " := " + value);
  }

  void show(Object value) {
    add(print(value));
  }

  void showIf(String condition, Object value) {
    add(ifThen(condition, print(value)));
  }

  void call(BlockBuilder procedure) {
    add("call " + procedure.name);
  }

  /** Values are read in the order of these calls. Where a program cannot read, it assigns. */
  void read(String variable, int value) {
    if (has(Construct.READ)) {
      add("? " + variable);
      input.add(Integer.toString(value));
    } else {
      assign(variable, value);
    }
  }

  static String print(Object value) {
    return "! " + value;
  }

  static String ifThen(String condition, String statement) {
    return "if " + condition + " then " + statement;
  }

  static String ifElse(String condition, String statement, String otherwise) {
    return ifThen(condition, statement) + " else " + otherwise;
  }

  static String loop(String condition, String... body) {
    return "while " + condition + " do " + (body.length == 1 ? body[0] : compound(body));
  }

  static String compound(String... statements) {
    return "begin\n" + String.join(";\n", statements) + "\nend";
  }

  /**
   * Makes the program shorter for a compiler with small tables, by dropping the last statement of
   * its longest block. False if no block has one to spare.
   */
  boolean shorten() {
    BlockBuilder longest = longestBlock();
    if (longest.statements.size() <= 2) {
      return false;
    }
    longest.statements.remove(longest.statements.size() - 1);
    return true;
  }

  private BlockBuilder longestBlock() {
    BlockBuilder longest = this;
    for (BlockBuilder procedure : procedures) {
      BlockBuilder candidate = procedure.longestBlock();
      if (candidate.statements.size() > longest.statements.size()) {
        longest = candidate;
      }
    }
    return longest;
  }

  TestProgram finish() {
    return TestProgram.of(text() + ".\n", input.toString());
  }

  private String text() {
    StringBuilder text = new StringBuilder();
    text.append(constants.isEmpty() ? "" : "const " + String.join(", ", constants) + ";\n");
    text.append(variables.isEmpty() ? "" : "var " + String.join(", ", variables) + ";\n");
    procedures.forEach(
        inner -> text.append(inner.heading).append('\n').append(inner.text()).append(";\n"));
    return text.append(compound(statements.toArray(String[]::new))).toString();
  }
}
