package pl0.compiler.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.dialect.Feature;

/** Writes random programs that do a lot when run, within the features of a dialect. Many fail. */
public final class RunnablePrograms {
  private record Callee(String name, List<Boolean> byReference, boolean isFunction) {}

  private final Random random;
  private final Set<Feature> features;
  private final List<String> variables = new ArrayList<>();
  private final List<String> arrays = new ArrayList<>();
  private final List<Callee> callees = new ArrayList<>();
  private final int statementsPerBlock;
  private int serial;
  private int loops;

  private RunnablePrograms(long seed, Dialect dialect, int statementsPerBlock) {
    random = new Random(seed * 104_729 + dialect.id().hashCode());
    features = dialect.features();
    this.statementsPerBlock = statementsPerBlock;
  }

  /** Loops and calls use up {@code fuel}, so every program ends. */
  public static String generate(long seed, Dialect dialect, int statementsPerBlock) {
    return new RunnablePrograms(seed, dialect, statementsPerBlock).block(0, null) + ".";
  }

  private boolean may(Feature feature) {
    return features.contains(feature) && random.nextBoolean();
  }

  private String block(int level, Callee own) {
    int[] sizes = {variables.size(), arrays.size(), callees.size()};
    StringBuilder text =
        new StringBuilder(
            "var " + (level == 0 ? "fuel, " : "") + declare(variables) + ", " + declare(variables));
    text.append(may(Feature.ARRAYS) ? ", " + declare(arrays) + "[4];\n" : ";\n");
    for (int count = level < 3 ? random.nextInt(3) : 0; count > 0; count--) {
      text.append(procedure(level));
    }
    String result = own != null && own.isFunction ? "; " + own.name + " := " + expression(1) : "";
    String body = "begin\n" + statements(statementsPerBlock, 0) + result + "\nend";
    text.append(
        level == 0
            ? "begin fuel := 0; " + body + "; " + output("fuel") + " end"
            : "if fuel < 300 then begin fuel := fuel + 1; " + body + " end");
    variables.subList(sizes[0], variables.size()).clear();
    arrays.subList(sizes[1], arrays.size()).clear();
    callees.subList(sizes[2], callees.size()).clear();
    return text.toString();
  }

  private String procedure(int level) {
    List<Boolean> byReference =
        Stream.generate(() -> may(Feature.VAR_PARAMETERS))
            .limit(may(Feature.PARAMETERS) ? 1 + random.nextInt(2) : 0)
            .toList();
    Callee callee = new Callee("p" + ++serial, byReference, may(Feature.FUNCTIONS));
    callees.add(callee);
    int size = variables.size();
    String parameters =
        byReference.isEmpty()
            ? ""
            : byReference.stream()
                .map(isVar -> (isVar ? "var " : "") + declare(variables))
                .collect(Collectors.joining("; ", "(", ")"));
    String text =
        (callee.isFunction ? "function " : "procedure ")
            + callee.name
            + parameters
            + ";\n"
            + block(level + 1, callee)
            + ";\n";
    variables.subList(size, variables.size()).clear();
    return text;
  }

  private String declare(List<String> kind) {
    kind.add("v" + ++serial);
    return "v" + serial;
  }

  private String statements(int count, int depth) {
    return Stream.generate(() -> statement(depth))
        .limit(1 + count)
        .collect(Collectors.joining(";\n"));
  }

  private String statement(int depth) {
    return switch (random.nextInt(depth < 2 ? 12 : 8)) {
      case 0, 1 -> callees.isEmpty() ? "" : "call " + call(pick(callees), 1);
      case 2, 3 -> output(expression(0));
      case 4 ->
          random.nextInt(4) > 0
              ? ""
              : may(Feature.SYMBOL_IO)
                  ? "? " + target()
                  : may(Feature.READ_WRITE)
                      ? "read " + target()
                      : may(Feature.TYPED_IO) ? "readChar " + target() : "";
      case 5 ->
          "if "
              + condition()
              + " then "
              + (loops > 0 && may(Feature.BREAK)
                  ? pick(List.of("break", "continue"))
                  : depth > 0 && may(Feature.RETURN)
                      ? "return"
                      : random.nextInt(30) == 0 && may(Feature.EXIT) ? "exit 3" : "");
      case 8, 9 ->
          "if "
              + condition()
              + " then begin "
              + statements(1, depth + 1)
              + " end"
              + (may(Feature.ELSE) ? " else " + statement(depth + 1) : "");
      case 10, 11 -> loop(depth);
      default -> target() + (may(Feature.COMPOUND_ASSIGNMENT) ? " += " : " := ") + expression(0);
    };
  }

  private String loop(int depth) {
    loops++;
    String body = "fuel := fuel + 7; " + statements(1, depth + 1);
    loops--;
    int limit = random.nextInt(300);
    if (may(Feature.RANGE_FOR)) {
      return "for (var i: (0, "
          + limit
          + " - fuel, 2)) begin "
          + pick(variables)
          + " := i; "
          + body
          + " end";
    }
    return may(Feature.REPEAT)
        ? "repeat " + body + " until fuel > " + limit
        : may(Feature.FOR)
            ? "for fuel := fuel to " + limit + " do begin " + body + " end"
            : "while fuel < " + limit + " do begin " + body + " end";
  }

  private String output(String value) {
    if (random.nextInt(8) == 0
        && features.containsAll(List.of(Feature.STRINGS, Feature.SYMBOL_IO))) {
      return "! \"text\"";
    }
    return features.contains(Feature.SYMBOL_IO)
        ? "! " + value
        : features.contains(Feature.LINE_IO)
            ? "writeln(" + value + ")"
            : features.contains(Feature.READ_WRITE)
                ? "write " + value
                : features.contains(Feature.TYPED_IO)
                    ? "writeInt " + value
                    : pick(variables) + " := " + value;
  }

  private String call(Callee callee, int depth) {
    return callee.name
        + (callee.byReference.isEmpty()
            ? ""
            : callee.byReference.stream()
                .map(isVar -> isVar ? target() : expression(depth + 1))
                .collect(Collectors.joining(", ", "(", ")")));
  }

  private String target() {
    return arrays.isEmpty() || random.nextBoolean()
        ? pick(variables)
        : pick(arrays)
            + "["
            + (random.nextInt(20 * statementsPerBlock) == 0 ? pick(variables) : random.nextInt(4))
            + "]";
  }

  private String assignable() {
    return may(Feature.QUALIFIED_NAMES) ? "::v1" : target();
  }

  private String condition() {
    String simple =
        random.nextInt(5) == 0
            ? (may(Feature.EVEN) ? "even " : "odd ") + expression(1)
            : expression(1)
                + pick(List.of(" = ", " # ", " < ", " <= ", " > ", " >= "))
                + expression(1);
    return may(Feature.LOGIC)
        ? simple + pick(List.of(" and ", " or ", " or not ")) + condition()
        : simple;
  }

  private String expression(int depth) {
    Callee callee = callees.isEmpty() ? null : pick(callees);
    return switch (random.nextInt(depth < 2 ? 8 : 3)) {
      case 0 ->
          Integer.toString(
              random.nextInt(4) == 0 ? random.nextInt(Integer.MAX_VALUE) : random.nextInt(9));
      case 1, 2 -> target();
      case 5 ->
          may(Feature.ASSIGNMENT_EXPRESSIONS)
              ? "(" + assignable() + " := " + expression(depth + 1) + ")"
              : may(Feature.STEP_EXPRESSIONS)
                  ? pick(List.of("(%s++)", "(--%s)")).formatted(assignable())
                  : target();
      case 3 ->
          callee != null && callee.isFunction
              ? call(callee, depth)
              : "(-" + expression(depth + 1) + ")";
      case 4 ->
          "("
              + expression(depth + 1)
              + (may(Feature.MODULO) ? " mod " : " / ")
              + (random.nextInt(5 * statementsPerBlock) == 0 ? target() : 1 + random.nextInt(5))
              + ")";
      default ->
          "("
              + expression(depth + 1)
              + pick(List.of(" + ", " - ", " * "))
              + expression(depth + 1)
              + ")";
    };
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
