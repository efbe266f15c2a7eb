package pl0.compiler.generating;

import java.util.List;
import java.util.function.Consumer;

/** Programs that aim at how a compiler jumps, and reads. */
final class StatementTopics {
  static final List<Consumer<Draft>> ALL =
      List.of(
          StatementTopics::loopRounds,
          StatementTopics::loopTests,
          StatementTopics::nestLoops,
          StatementTopics::nestBranches,
          StatementTopics::read,
          StatementTopics::leaveStatementsEmpty);

  private StatementTopics() {}

  private static String loop(String condition, String... body) {
    return "while "
        + condition
        + " do "
        + (body.length == 1 ? body[0] : Draft.compound(List.of(body)));
  }

  private static void loopRounds(Draft block) {
    String counter = block.declare(block.freshName());
    for (int rounds : block.shuffled(List.of(0, 1, 2, block.number(3, 6)))) {
      block.assign(counter, 0);
      block.add(
          loop(
              counter + " < " + rounds,
              block.notation.show(counter),
              counter + " := " + counter + " + 1"));
      block.show(counter + " + 10");
    }
  }

  private static void loopTests(Draft block) {
    String counter = block.declare(block.freshName());
    for (String comparison : block.shuffled(block.notation.comparisons())) {
      boolean goesDown = comparison.startsWith(">");
      block.assign(counter, comparison.equals("=") ? 3 : goesDown ? 5 : 1);
      block.add(
          loop(
              block.notation.spelt(counter + " " + comparison + " 3"),
              counter + " := " + counter + (goesDown ? " - 1" : " + 1")));
      block.show(counter);
    }
    block.assign(counter, 7);
    block.add(loop(block.notation.parity(counter), counter + " := " + counter + " / 2"));
    block.show(counter);
  }

  private static void nestLoops(Draft block) {
    Notation notation = block.notation;
    String row = block.variable(0);
    String column = block.variable(0);
    String inner =
        loop(
            column + " < " + row,
            notation.ifThen(column + " > 0", notation.show(row + " * 10 + " + column)),
            column + " := " + column + " + 1");
    block.add(
        loop(
            row + " < " + block.number(3, 4),
            column + " := 0",
            inner,
            notation.show(column),
            row + " := " + row + " + 1"));
    block.add(notation.ifThen(row + " > 1", loop(row + " > 1", row + " := " + row + " - 1")));
    block.add(loop(row + " < 3", notation.ifThen(row + " < 9", row + " := " + row + " + 1")));
    block.show(row);
  }

  private static void nestBranches(Draft block) {
    Notation notation = block.notation;
    List<String> conditions = List.of(block.variable(1) + " = 1", block.operand(1) + " > 5");
    int label = 0;
    for (String first : block.shuffled(conditions)) {
      for (String second : block.shuffled(conditions)) {
        String inner = notation.ifThen(second, notation.show(Integer.toString(++label)));
        block.add(
            notation.ifThen(
                first,
                block.random.nextBoolean()
                    ? inner
                    : Draft.compound(List.of(notation.show("9"), inner, notation.show("8")))));
        block.show(++label + 10);
      }
    }
    block.showIf(conditions.get(1), 7);
  }

  private static void read(Draft block) {
    String first = block.declare(block.freshName());
    String second = block.declare(block.freshName());
    block.read(first, block.number(10, 99));
    block.read(second, block.number(-9, -1));
    block.show(first + " - " + second);
    Draft inner = block.procedure();
    String own = inner.variable(1);
    inner.read(second, block.number(1, 9));
    inner.show(own);
    inner.read(own, block.number(100, 999));
    inner.show(own + " - " + second);
    Draft innermost = inner.procedure();
    innermost.variable(2);
    innermost.read(first, block.number(3, 9));
    inner.call(innermost);
    block.call(inner);
    block.show(first);
    block.show(second);
  }

  /** The grammar allows a statement to be empty, so also a semicolon before {@code end}. */
  private static void leaveStatementsEmpty(Draft block) {
    block.add(Draft.compound(List.of(block.notation.show("1"), "")));
    block.add(block.notation.ifThen("1 = 2", "begin end"));
    block.add(Draft.compound(List.of(Draft.compound(List.of(block.notation.show("2"))))));
  }
}
