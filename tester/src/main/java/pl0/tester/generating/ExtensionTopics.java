package pl0.tester.generating;

import static pl0.tester.generating.BlockBuilder.*;

import java.util.List;
import java.util.Map;
import pl0.tester.results.Topic;
import pl0.tester.spelling.Construct;

/** Programs that aim at the statements and operators that students add as homework. */
final class ExtensionTopics {
  /** The first aims of all extensions come before the second ones, so that each gets its turn. */
  static final List<Aim> ALL =
      List.of(
          Aim.anywhere(Topic.ELSE, ExtensionTopics::chooseBranches, Construct.IF_ELSE),
          Aim.anywhere(Topic.REPEAT, ExtensionTopics::repeatRounds, Construct.REPEAT),
          Aim.anywhere(Topic.FOR, ExtensionTopics::countRounds, Construct.FOR),
          Aim.anywhere(Topic.ARRAYS, DataTopics::indexEnds, Construct.ARRAY),
          Aim.inMain(Topic.PARAMETERS, DataTopics::passValues, Construct.CALL_WITH_ARGUMENTS),
          Aim.inMain(Topic.FUNCTIONS, DataTopics::nestResults, Construct.FUNCTION),
          Aim.anywhere(Topic.COMPOUND_ASSIGNMENT, ExtensionTopics::update, Construct.ADD_TO),
          Aim.anywhere(Topic.COMPOUND_ASSIGNMENT, ExtensionTopics::step, Construct.INCREMENT),
          Aim.anywhere(Topic.MODULO, ExtensionTopics::takeRemainders, Construct.MODULO),
          Aim.anywhere(Topic.LOGIC, ExtensionTopics::combine, Construct.AND),
          Aim.anywhere(Topic.ELSE, ExtensionTopics::dangleElse, Construct.IF_ELSE),
          Aim.anywhere(Topic.REPEAT, ExtensionTopics::nestRepeats, Construct.REPEAT),
          Aim.inMain(Topic.FOR, ExtensionTopics::nestCounting, Construct.FOR),
          Aim.inMain(Topic.ARRAYS, DataTopics::indexFromInside, Construct.ARRAY, Construct.CALL),
          Aim.inMain(Topic.PARAMETERS, DataTopics::passThrough, Construct.CALL_WITH_ARGUMENTS),
          Aim.inMain(Topic.FUNCTIONS, DataTopics::recurseWithResults, Construct.FUNCTION));

  private static final List<Map.Entry<Construct, String>> UPDATES =
      List.of(
          Map.entry(Construct.ADD_TO, " += 3 * 2"),
          Map.entry(Construct.SUBTRACT_FROM, " -= 5 - 1"),
          Map.entry(Construct.MULTIPLY_BY, " *= 2 + 1"),
          Map.entry(Construct.DIVIDE_BY, " /= 8 / 2"));

  private ExtensionTopics() {}

  private static void chooseBranches(BlockBuilder block) {
    String value = block.declare();
    for (int choice : block.shuffled(List.of(0, 1, 2))) {
      block.assign(value, choice);
      String rest = ifElse(value + " < 2", compound(print(2), print(3)), print(4));
      block.add(ifElse(value + " < 1", print(1), rest));
      block.show(value);
    }
  }

  /** An {@code else} belongs to the nearest {@code if}, unless {@code end} closes that one. */
  private static void dangleElse(BlockBuilder block) {
    String value = block.variable(0);
    String above = value + " > 0";
    String below = value + " < 2";
    block.add(
        loop(
            value + " < 3",
            ifThen(above, ifElse(below, print(1), print(2))),
            ifElse(above, compound(ifThen(below, print(3))), print(4)),
            ifElse(above, ifElse(below, print(5), print(6)), print(7)),
            value + " := " + value + " + 1"));
  }

  private static String repeat(String condition, String... body) {
    return "repeat " + String.join("; ", body) + " until " + condition;
  }

  /** The body runs once even if the condition holds from the start. */
  private static void repeatRounds(BlockBuilder block) {
    String counter = block.declare();
    for (int limit : block.shuffled(List.of(0, 1, 3))) {
      block.assign(counter, 1);
      block.add(
          repeat(counter + " > " + limit, print(counter), counter + " := " + counter + " + 1"));
      block.show(counter + " + 10");
    }
  }

  private static void nestRepeats(BlockBuilder block) {
    String row = block.variable(0);
    String column = block.declare();
    String inner = repeat(column + " > " + row, column + " := " + column + " + 1");
    block.add(
        repeat(
            row + " > 2",
            column + " := 0",
            inner,
            ifThen(row + " > 0", print(row + " * 10 + " + column)),
            row + " := " + row + " + 1"));
    block.add(ifThen(row + " < 1", repeat("1 < 2", print(9))));
  }

  /** Courses disagree on a counter's value after its loop, so no program looks at that. */
  private static void countRounds(BlockBuilder block) {
    String counter = block.declare();
    String two = block.variable(2);
    for (String range :
        block.shuffled(List.of("1 to 3", "N to N", "3 to N - 1", "0 - 1 to N * 1"))) {
      block.add("for " + counter + " := " + range.replace("N", two) + " do " + print(counter));
      block.show(50);
    }
    if (block.has(Construct.FOR_DOWN)) {
      for (String range : List.of("3 downto 1", "2 downto 2", "1 downto 2")) {
        block.add("for " + counter + " := " + range + " do " + print(counter));
      }
    }
  }

  /** The counters belong to the main block, so inside a procedure they lie one level out. */
  private static void nestCounting(BlockBuilder main) {
    String row = main.declare();
    String column = main.declare();
    String sum = main.variable(0);
    BlockBuilder block = main.levelsLeft() > 0 ? main.procedure() : main;
    String own = block.variable(7);
    String inner = "for %s := 1 to %s do %s := %3$s + %1$s".formatted(column, row, sum);
    block.add("for " + row + " := 0 to 3 do " + compound(inner, print(sum)));
    block.show(own);
    if (main.levelsLeft() > 0) {
      main.call(block);
    }
  }

  private static void takeRemainders(BlockBuilder block) {
    String value = block.operand(17);
    for (String shape :
        List.of("N % 5", "5 % N", "15 % 5", "47 % 10 % 4", "2 + N % 5", "2 * N % 5", "N % 5 * 3")) {
      block.show(shape.replace("N", value));
    }
  }

  private static void combine(BlockBuilder block) {
    int label = 0;
    for (String shape :
        block.shuffled(
            List.of(
                "T and T",
                "T and F",
                "F and T",
                "T or F",
                "F or T",
                "F or F",
                "not T",
                "not F",
                "T or T and F",
                "not F and F"))) {
      boolean isKnown =
          (block.has(Construct.OR) || !shape.contains(" or "))
              && (block.has(Construct.NOT) || !shape.contains("not"));
      if (isKnown) {
        block.showIf(shape.replace("T", "(1 < 2)").replace("F", "(2 < 1)"), ++label);
      }
    }
  }

  /** The whole right side is the operand, so {@code x -= 5 - 1} takes away 4. */
  private static void update(BlockBuilder block) {
    List<String> changes =
        UPDATES.stream().filter(each -> block.has(each.getKey())).map(Map.Entry::getValue).toList();
    changeHereAndInside(block, changes);
  }

  private static void step(BlockBuilder block) {
    changeHereAndInside(
        block, block.has(Construct.DECREMENT) ? List.of("++", "++", "--") : List.of("++", "++"));
  }

  private static void changeHereAndInside(BlockBuilder block, List<String> changes) {
    String value = block.variable(block.number(20, 40));
    for (String change : block.shuffled(changes)) {
      block.add(value + change);
      block.show(value);
    }
    if (block.levelsLeft() > 0) {
      BlockBuilder inner = block.procedure();
      String own = inner.variable(5);
      changes.forEach(change -> inner.add(value + change));
      inner.show(own);
      block.call(inner);
      block.show(value);
    }
  }
}
