package pl0.compiler.generating;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import pl0.compiler.dialect.Feature;

/** A block that is being written. */
final class Draft {
  final Notation notation;
  final Random random;
  final String name;
  private final @Nullable Draft outer;
  private final List<String> constants = new ArrayList<>();
  private final List<String> variables = new ArrayList<>();
  private final List<Draft> procedures = new ArrayList<>();
  private final List<String> statements = new ArrayList<>();
  private final String heading;

  /** These two are the whole program's. */
  private final Deque<String> freshNames;

  private final StringJoiner input;

  Draft(Notation notation, Random random) {
    this.notation = notation;
    this.random = random;
    name = "";
    heading = "";
    outer = null;
    input = new StringJoiner(" ");
    freshNames = new ArrayDeque<>();
    for (String suffix : List.of("", "1", "2", "3")) {
      "abcdeghijkmnstuvwxyz".chars().forEach(letter -> freshNames.add((char) letter + suffix));
    }
    if (notation.showsStores()) {
      variables.add(Notation.RESULT);
    }
  }

  private Draft(Draft outer, String name, String heading) {
    this.outer = outer;
    this.name = name;
    this.heading = heading;
    notation = outer.notation;
    random = outer.random;
    freshNames = outer.freshNames;
    input = outer.input;
  }

  int level() {
    return outer == null ? 0 : outer.level() + 1;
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

  String declare(String variable) {
    variables.add(variable);
    return variable;
  }

  /** Declares a variable, and gives it a value. */
  String variable(Object value) {
    return variable(freshName(), value);
  }

  String variable(String variable, Object value) {
    assign(declare(variable), value);
    return variable;
  }

  String constant(String constant, int value) {
    constants.add(constant + (notation.has(Feature.CONST_BECOMES) ? " := " : " = ") + value);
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

  Draft procedure() {
    return procedure("p" + freshName());
  }

  Draft procedure(String procedure) {
    return routine(procedure, "procedure " + procedure + ";");
  }

  Draft routine(String routine, String itsHeading) {
    Draft inner = new Draft(this, routine, itsHeading);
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
    add(notation.show(value.toString()));
  }

  void showIf(String condition, Object value) {
    add(notation.ifThen(condition, notation.show(value.toString())));
  }

  void call(Draft procedure) {
    add("call " + procedure.name);
  }

  /** Values are read in the order of these calls. Where a program cannot read, it assigns. */
  void read(String variable, int value) {
    String statement = notation.read(variable);
    add(statement != null ? statement : variable + " := " + value);
    if (statement != null) {
      input.add(Integer.toString(value));
    }
  }

  static String compound(List<String> statements) {
    return "begin\n" + String.join(";\n", statements) + "\nend";
  }

  TestProgram finish() {
    return new TestProgram(notation.program(text()), input.toString());
  }

  /** Old compilers read lines of at most 80 characters, so a long list is broken. */
  private String text() {
    StringBuilder text = new StringBuilder();
    text.append(constants.isEmpty() ? "" : "const " + String.join(",\n", constants) + ";\n");
    for (int i = 0; i < variables.size(); i++) {
      text.append(i == 0 ? "var " : i % 6 == 0 ? ",\n" : ", ").append(variables.get(i));
    }
    text.append(variables.isEmpty() ? "" : ";\n");
    procedures.forEach(
        inner -> text.append(inner.heading).append('\n').append(inner.text()).append(";\n"));
    return text.append(compound(statements)).toString();
  }
}
