package pl0.tester.generating;

import static pl0.tester.generating.BlockBuilder.*;

import java.util.List;
import pl0.tester.results.Topic;
import pl0.tester.spelling.Construct;

/** Programs that aim at how a compiler jumps, and reads. */
final class StatementTopics {
  static final List<Aim> ALL =
      List.of(
          Aim.anywhere(Topic.LOOPS, StatementTopics::loopRounds, Construct.WHILE),
          Aim.anywhere(Topic.LOOPS, StatementTopics::loopTests, Construct.WHILE),
          Aim.anywhere(Topic.LOOPS, StatementTopics::nestLoops, Construct.WHILE, Construct.IF),
          Aim.anywhere(Topic.CONDITIONS, StatementTopics::nestBranches, Construct.IF),
          Aim.anywhere(Topic.CONDITIONS, StatementTopics::leaveStatementsEmpty, Construct.IF),
          Aim.anywhere(Topic.INPUT, StatementTopics::read, Construct.READ));

  private StatementTopics() {}

  private static void loopRounds(BlockBuilder block) {
    String counter = block.declare();
    for (int rounds : block.shuffled(List.of(0, 1, 2, block.number(3, 6)))) {
      block.assign(counter, 0);
      block.add(
          loop(counter + " < " + rounds, print(counter), counter + " := " + counter + " + 1"));
      block.show(counter + " + 10");
    }
  }

  private static void loopTests(BlockBuilder block) {
    String counter = block.declare();
    for (String comparison : block.shuffled(block.language.comparisons())) {
      boolean goesDown = comparison.startsWith(">");
      block.assign(counter, comparison.equals("=") ? 3 : goesDown ? 5 : 1);
      block.add(
          loop(
              counter + " " + comparison + " 3",
              counter + " := " + counter + (goesDown ? " - 1" : " + 1")));
      block.show(counter);
    }
    String test = block.parity(counter);
    block.assign(counter, test.startsWith("even") ? 8 : 7);
    block.add(loop(test, counter + " := " + counter + " / 2"));
    block.show(counter);
  }

  private static void nestLoops(BlockBuilder block) {
    String row = block.variable(0);
    String column = block.variable(0);
    String inner =
        loop(
            column + " < " + row,
            ifThen(column + " > 0", print(row + " * 10 + " + column)),
            column + " := " + column + " + 1");
    block.add(
        loop(
            row + " < " + block.number(3, 4),
            column + " := 0",
            inner,
            print(column),
            row + " := " + row + " + 1"));
    block.add(ifThen(row + " > 1", loop(row + " > 1", row + " := " + row + " - 1")));
    block.add(loop(row + " < 3", ifThen(row + " < 9", row + " := " + row + " + 1")));
    block.show(row);
  }

  private static void nestBranches(BlockBuilder block) {
    List<String> conditions = List.of(block.variable(1) + " = 1", block.operand(1) + " > 5");
    int label = 0;
    for (String first : block.shuffled(conditions)) {
      for (String second : block.shuffled(conditions)) {
        String inner = ifThen(second, print(++label));
        block.add(
            ifThen(
                first, block.random.nextBoolean() ? inner : compound(print(9), inner, print(8))));
        block.show(++label + 10);
      }
    }
    block.showIf(conditions.get(1), 7);
  }

  private static void read(BlockBuilder block) {
    String first = block.declare();
    String second = block.declare();
    block.read(first, block.number(10, 99));
    block.read(second, block.number(-9, -1));
    block.show(first + " - " + second);
    if (block.levelsLeft() > 0) {
      readFromInside(block, first, second);
    }
    block.show(first);
    block.show(second);
  }

  /** A variable that is read may lie any number of levels out. */
  private static void readFromInside(BlockBuilder block, String first, String second) {
    BlockBuilder inner = block.procedure();
    String own = inner.variable(1);
    inner.read(second, block.number(1, 9));
    inner.show(own);
    inner.read(own, block.number(100, 999));
    inner.show(own + " - " + second);
    if (inner.levelsLeft() > 0) {
      BlockBuilder innermost = inner.procedure();
      innermost.variable(2);
      innermost.read(first, block.number(3, 9));
      inner.call(innermost);
    }
    block.call(inner);
  }

  /** The grammar allows a statement to be empty, so also a semicolon before {@code end}. */
  private static void leaveStatementsEmpty(BlockBuilder block) {
    block.add(compound(print(1), ""));
    block.add(ifThen("1 > 2", block.has(Construct.EMPTY_STATEMENT) ? "begin end" : print(3)));
    block.add(compound(compound(print(2))));
  }
}
