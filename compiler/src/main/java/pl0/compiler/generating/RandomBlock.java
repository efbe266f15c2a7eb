package pl0.compiler.generating;

import java.util.ArrayList;
import java.util.List;

/** A block of random statements, for the mistakes that no topic aims at. */
final class RandomBlock {
  /** So few that inner blocks often hide a name. */
  private static final List<String> NAMES = List.of("f1", "f2", "f3", "f4", "f5");

  private final Draft block;
  private final String fuel;
  private final List<String> variables;
  private final List<String> procedures;

  private RandomBlock(Draft block, String fuel, List<String> variables, List<String> procedures) {
    this.block = block;
    this.fuel = fuel;
    this.variables = new ArrayList<>(variables);
    this.procedures = new ArrayList<>(procedures);
  }

  /** Each call uses up fuel, so recursion ends. */
  static void fill(Draft main) {
    new RandomBlock(main, main.variable(main.number(2, 6)), List.of(), List.of()).fill();
  }

  private void fill() {
    for (String name :
        block.shuffled(NAMES).subList(0, block.number(block.level() == 0 ? 2 : 0, 2))) {
      variables.remove(name);
      variables.add(block.variable(name, block.number(0, 4)));
    }
    for (int count = block.number(0, Math.min(2, ProcedureTopics.DEEPEST_LEVEL - block.level()));
        count > 0;
        count--) {
      Draft inner = block.procedure();
      procedures.add(inner.name);
      new RandomBlock(inner, fuel, variables, procedures).fill();
      block.add(call(inner.name));
    }
    for (int count = block.number(1, 3); count > 0; count--) {
      block.add(statement(0));
    }
    block.show(block.pick(variables));
  }

  private String call(String procedure) {
    return block.notation.ifThen(
        fuel + " > 0", Draft.compound(List.of(fuel + " := " + fuel + " - 1", "call " + procedure)));
  }

  private String statement(int depth) {
    return switch (block.number(0, depth < 2 ? 7 : 4)) {
      case 0, 1 -> block.pick(variables) + " := " + sum(0);
      case 2 -> procedures.isEmpty() ? block.notation.show(sum(1)) : call(block.pick(procedures));
      case 3, 4 -> block.notation.show(sum(0));
      case 5, 6 -> block.notation.ifThen(condition(), statement(depth + 1));
      default -> {
        String counter = block.variable(block.number(0, 3));
        yield "while "
            + counter
            + " > 0 do "
            + Draft.compound(List.of(counter + " := " + counter + " - 1", statement(depth + 1)));
      }
    };
  }

  private String condition() {
    return block.number(0, 5) == 0
        ? block.notation.parity(sum(1))
        : sum(1) + " " + block.pick(block.notation.comparisons()) + " " + factor(1);
  }

  private String sum(int depth) {
    StringBuilder text =
        new StringBuilder(block.number(0, 5) == 0 ? "-" : "").append(factor(depth));
    for (int count = block.number(0, 2 - depth); count > 0; count--) {
      text.append(block.pick(List.of(" + ", " - ", " - ", " * ", " / "))).append(factor(depth));
    }
    return text.toString();
  }

  private String factor(int depth) {
    return switch (block.number(0, depth == 0 ? 4 : 3)) {
      case 0 -> Integer.toString(block.number(1, 4));
      case 4 -> "(" + sum(depth + 1) + ")";
      default -> block.pick(variables);
    };
  }
}
