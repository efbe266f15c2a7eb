package pl0.compiler.generating;

import java.util.List;
import java.util.function.Consumer;

/** Programs that aim at how a compiler translates comparisons and arithmetic. */
final class ExpressionTopics {
  static final List<Consumer<Draft>> ALL =
      List.of(
          block -> compare(block, block.notation.comparisons().subList(0, 3), 1),
          block -> compare(block, block.notation.comparisons().subList(3, 6), 1),
          block -> compare(block, block.notation.comparisons().subList(0, 3), -9),
          block -> compare(block, block.notation.comparisons().subList(3, 6), -9),
          ExpressionTopics::compareSums,
          block ->
              compute(
                  block,
                  "A - B - C",
                  "A / B / C",
                  "A - B + C",
                  "A / B * C",
                  "A * B / C",
                  "A - (B - C)",
                  "A / (B / C)",
                  "A + B - C",
                  "A - B",
                  "A / B",
                  "B / A",
                  "C - A"),
          block ->
              compute(
                  block,
                  "A + B * C",
                  "A * B + C",
                  "A - B * C",
                  "A - B / C",
                  "A / B - C",
                  "(A + B) * C",
                  "A * (B - C)",
                  "A - B - C - B - C",
                  "A * B - B * C",
                  "((A)) - ((B + C) * (B - C))"),
          block ->
              compute(
                  block,
                  "-A",
                  "-A + B",
                  "-A - B",
                  "-A * B",
                  "-(A + B)",
                  "+A",
                  "+A - B",
                  "A - (-B)",
                  "-(-A)",
                  "(-A) * (-B)",
                  "-A + B * C - B",
                  "A + (-B + C)"),
          block ->
              compute(
                  block,
                  "-A / B",
                  "(-A) / B",
                  "A / (-B)",
                  "(-A) / (-B)",
                  "(C - A) / B",
                  "(-7) / 2",
                  "(-1) / 2"),
          block ->
              compute(
                  block,
                  "A * 0",
                  "A * 1",
                  "1 * A",
                  "0 - A",
                  "A - 0",
                  "0 + A",
                  "A / 1",
                  "0 / A",
                  "1 / A",
                  "A - A",
                  "A / A",
                  "A * 2",
                  "A / 2",
                  "A + 1",
                  "1 - A",
                  "7 - 2 - 1"),
          ExpressionTopics::testParity,
          ExpressionTopics::useNumbers);

  private ExpressionTopics() {}

  /**
   * Only equal operands tell {@code >} from {@code >=}, and only unequal ones {@code <} from {@code
   * >}.
   */
  private static void compare(Draft block, List<String> comparisons, int lowest) {
    int value = block.number(lowest, lowest + 7);
    String low = block.operand(value);
    String high = block.operand(value + (lowest < 0 ? 10 : block.number(1, 2)));
    String same = block.operand(value);
    int label = 0;
    for (String comparison : block.shuffled(comparisons)) {
      block.showIf(low + " " + comparison + " " + high, ++label);
      block.showIf(low + " " + comparison + " " + same, ++label);
      block.showIf(high + " " + comparison + " " + low, ++label);
    }
  }

  private static void compareSums(Draft block) {
    String two = block.variable(2);
    int label = 0;
    for (String comparison : block.notation.comparisons()) {
      block.showIf(two + " - 2 " + comparison + " 0", ++label);
      block.showIf("-" + two + " " + comparison + " 1 + " + two + " * 2", ++label);
    }
  }

  /** A, B and C become operands whose quotients differ in every grouping. */
  private static void compute(Draft block, String... shapes) {
    int third = block.number(2, 3);
    String c = block.operand(third);
    int second = third * block.number(2, 4) + 1;
    String b = block.operand(second);
    String a = block.variable(second * block.number(7, 20) + block.number(1, second - 1));
    for (String shape : block.shuffled(List.of(shapes))) {
      boolean dividesNegative =
          shape.contains("/")
              && (shape.startsWith("-") || shape.contains("(-") || shape.contains("C - A"));
      if (!dividesNegative || !block.notation.floorsDivision()) {
        block.show(shape.replace("A", a).replace("B", b).replace("C", c));
      }
    }
    block.show(a);
  }

  private static void testParity(Draft block) {
    String odd = block.variable(2 * block.number(1, 40) + 1);
    int label = 0;
    for (String value :
        block.shuffled(
            List.of(
                "0",
                "1",
                "2",
                odd,
                odd + " + 1",
                "-" + odd,
                "-4",
                odd + " * 2",
                "2 + " + odd,
                "1 - " + odd))) {
      block.showIf(block.notation.parity(value), ++label);
    }
  }

  /** UCF's scanners take five digits, and Wirth's takes 2047. */
  private static void useNumbers(Draft block) {
    List<Integer> edges =
        block.notation.settings().wirthLimits()
            ? List.of(0, 9, 10, 128, 256, 1000, 2047)
            : List.of(0, 10, 128, 256, 2047, 32_768, 65_536, 99_999);
    for (int edge : block.shuffled(edges)) {
      block.show(edge);
      block.show(block.constant(block.freshName(), edge) + " + " + block.number(1, 9));
    }
    block.show("2000 * 2000 * 100");
  }
}
