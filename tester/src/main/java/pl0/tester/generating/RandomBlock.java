package pl0.tester.generating;

import static pl0.tester.generating.BlockBuilder.*;

import java.util.ArrayList;
import java.util.List;
import pl0.tester.spelling.Construct;

/** A block of random statements, for the mistakes that no topic aims at. */
final class RandomBlock {
  /** So few that inner blocks often hide a name. */
  private static final List<String> NAMES = List.of("f1", "f2", "f3", "f4", "f5");

  private final BlockBuilder block;
  private final String fuel;
  private final List<String> variables;
  private final List<String> procedures;

  private RandomBlock(
      BlockBuilder block, String fuel, List<String> variables, List<String> procedures) {
    this.block = block;
    this.fuel = fuel;
    this.variables = new ArrayList<>(variables);
    this.procedures = new ArrayList<>(procedures);
  }

  /** Each call uses up fuel, so recursion ends. */
  static void fill(BlockBuilder main) {
    new RandomBlock(main, main.variable(main.number(2, 6)), List.of(), List.of()).fill();
  }

  private void fill() {
    for (String name :
        block.shuffled(NAMES).subList(0, block.number(block.level() == 0 ? 2 : 0, 2))) {
      String declared = block.has(Construct.HIDDEN_NAMES) ? name : block.freshName();
      variables.remove(declared);
      variables.add(block.variable(declared, block.number(0, 4)));
    }
    for (int count = block.number(0, Math.min(2, block.levelsLeft())); count > 0; count--) {
      BlockBuilder inner = block.procedure();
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
    return ifThen(fuel + " > 0", compound(fuel + " := " + fuel + " - 1", "call " + procedure));
  }

  private String statement(int depth) {
    return switch (block.number(0, depth < 2 ? 7 : 4)) {
      case 0, 1 -> assignment();
      case 2 -> procedures.isEmpty() ? print(sum(1)) : call(block.pick(procedures));
      case 3, 4 -> print(sum(0));
      case 5, 6 -> block.has(Construct.IF) ? branch(depth) : assignment();
      default -> block.has(Construct.WHILE) ? countedLoop(depth) : assignment();
    };
  }

  /** Whether to use an extension here, which happens half the time if the language has it. */
  private boolean wants(Construct extension) {
    return block.has(extension) && block.random.nextBoolean();
  }

  private String assignment() {
    String variable = block.pick(variables);
    if (wants(Construct.ADD_TO)) {
      return variable + " += " + sum(0);
    }
    return wants(Construct.INCREMENT) ? variable + "++" : variable + " := " + sum(0);
  }

  private String branch(int depth) {
    if (wants(Construct.IF_ELSE)) {
      return ifElse(condition(), compound(statement(depth + 1)), statement(depth + 1));
    }
    return ifThen(condition(), statement(depth + 1));
  }

  private String countedLoop(int depth) {
    int rounds = block.number(0, 3);
    String counter = block.variable(rounds);
    String body = statement(depth + 1);
    String countDown = counter + " := " + counter + " - 1";
    if (wants(Construct.FOR)) {
      return "for " + counter + " := 1 to " + rounds + " do " + body;
    } else if (wants(Construct.REPEAT)) {
      return "repeat " + countDown + "; " + body + " until " + counter + " < 1";
    }
    return loop(counter + " > 0", countDown, body);
  }

  private String condition() {
    return block.number(0, 5) == 0 || block.language.comparisons().isEmpty()
        ? block.parity(sum(1))
        : sum(1) + " " + block.pick(block.language.comparisons()) + " " + factor(1);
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
