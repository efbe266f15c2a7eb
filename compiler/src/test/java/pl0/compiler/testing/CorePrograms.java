package pl0.compiler.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes random valid programs of the core language with ? and !, laid out as people do. */
public final class CorePrograms {
  private static final List<String> NAMES =
      List.of(
          "a", "b", "i", "j", "k", "n", "x", "y", "sum", "count", "limit", "result", "total",
          "value", "rest", "left", "right", "factor");
  private static final List<String> PROCEDURES =
      List.of(
          "compute", "divide", "gcd", "show", "update", "p", "q", "check", "swap", "advance",
          "outer", "inner");

  private final Random random;
  private final boolean withIo;
  private final String unit;
  private final boolean beginOnSameLine;
  private final boolean upperCase;
  private final StringBuilder text = new StringBuilder();
  private final List<String> constants = new ArrayList<>();
  private final List<String> variables = new ArrayList<>();
  private final List<String> procedures = new ArrayList<>();
  private int serial;

  private CorePrograms(long seed, boolean withIo) {
    random = new Random(seed * 7919 + 1);
    this.withIo = withIo;
    unit = pick(List.of("  ", "  ", "    ", "\t"));
    beginOnSameLine = random.nextInt(4) == 0;
    upperCase = random.nextInt(3) == 0;
  }

  public static String generate(long seed, boolean withIo) {
    CorePrograms generator = new CorePrograms(seed, withIo);
    generator.block("", 0);
    String text = generator.text + ".\n";
    return !generator.upperCase
        ? text
        : Pattern.compile("\\b(const|var|procedure|call|begin|end|if|then|while|do|odd)\\b")
            .matcher(text)
            .replaceAll(word -> word.group().toUpperCase(Locale.ROOT));
  }

  private void block(String indent, int level) {
    int[] sizes = {constants.size(), variables.size(), procedures.size()};
    String inner = level == 0 ? indent : indent + unit;
    if (random.nextInt(level + 2) == 0) {
      List<String> names = declare(constants, 1 + random.nextInt(2));
      text.append(
          inner
              + "const "
              + names.stream()
                  .map(name -> name + " = " + (1 + random.nextInt(99)))
                  .collect(Collectors.joining(", "))
              + ";\n");
    }
    if (level == 0 || random.nextBoolean()) {
      text.append(
          inner + "var " + String.join(", ", declare(variables, 1 + random.nextInt(4))) + ";\n");
    }
    for (int count = level > 1 ? 0 : random.nextInt(level == 0 ? 4 : 2); count > 0; count--) {
      String name = fresh(PROCEDURES, procedures);
      procedures.add(name);
      text.append("\n" + inner + "procedure " + name + ";\n");
      block(inner, level + 1);
      text.append(";\n");
    }
    text.append(indent);
    compound(indent, 0);
    constants.subList(sizes[0], constants.size()).clear();
    variables.subList(sizes[1], variables.size()).clear();
    procedures.subList(sizes[2], procedures.size()).clear();
  }

  private List<String> declare(List<String> kind, int count) {
    for (int i = 0; i < count; i++) {
      kind.add(fresh(NAMES, Stream.concat(constants.stream(), variables.stream()).toList()));
    }
    return kind.subList(kind.size() - count, kind.size());
  }

  private String fresh(List<String> pool, List<String> taken) {
    String name = pick(pool);
    return taken.contains(name) ? name + ++serial : name;
  }

  private void compound(String indent, int depth) {
    text.append("begin\n");
    for (int count = 2 + random.nextInt(3); count > 0; count--) {
      text.append(indent + unit);
      statement(indent + unit, depth);
      text.append(count > 1 ? ";\n" : "\n");
    }
    text.append(indent + "end");
  }

  private void statement(String indent, int depth) {
    int choice = random.nextInt(depth < 2 ? 10 : 7);
    if (choice >= 7) {
      text.append(choice == 7 ? "while " + condition() + " do" : "if " + condition() + " then");
      if (random.nextBoolean()) {
        text.append(beginOnSameLine ? " " : "\n" + indent);
        compound(indent, depth + 1);
      } else {
        text.append(random.nextBoolean() ? " " : "\n" + indent + unit);
        statement(indent + unit, 2);
      }
    } else if (choice == 0 && !procedures.isEmpty()) {
      text.append("call " + pick(procedures));
    } else if (choice == 1 && withIo) {
      text.append(random.nextInt(3) == 0 ? "? " + pick(variables) : "! " + expression(0));
    } else {
      text.append(pick(variables) + " := " + expression(0));
    }
  }

  private String condition() {
    return random.nextInt(6) == 0
        ? "odd " + expression(1)
        : expression(1) + pick(List.of(" = ", " # ", " < ", " <= ", " > ", " >= ")) + expression(1);
  }

  private String expression(int depth) {
    String expression = (random.nextInt(15) == 0 ? "-" : "") + factor(depth);
    for (int count = random.nextInt(depth == 0 ? 3 : 2); count > 0; count--) {
      expression += pick(List.of(" + ", " - ", " * ", " / ")) + factor(depth);
    }
    return expression;
  }

  private String factor(int depth) {
    int choice = random.nextInt(12);
    if (choice == 0 && depth < 2) {
      return "(" + factor(2) + " + " + factor(depth + 1) + ")";
    }
    if (choice == 1 && !constants.isEmpty()) {
      return pick(constants);
    }
    return choice < 5 ? Integer.toString(1 + random.nextInt(20)) : pick(variables);
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
