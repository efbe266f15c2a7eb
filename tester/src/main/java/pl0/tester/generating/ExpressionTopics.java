package pl0.tester.generating;

import java.util.List;
import pl0.tester.profile.Limits;
import pl0.tester.results.Topic;
import pl0.tester.spelling.Construct;

/** Programs that aim at how a compiler translates comparisons and arithmetic. */
final class ExpressionTopics {
  private static final List<String> GROUPING =
      shapes(
          """
          A - B - C, A / B / C, A - B + C, A / B * C, A * B / C, A - (B - C), A / (B / C),
          A + B - C, A - B, A / B, B / A, C - A""");

  private static final List<String> PRECEDENCE =
      shapes(
          """
          A + B * C, A * B + C, A - B * C, A - B / C, A / B - C, (A + B) * C, A * (B - C),
          A - B - C - B - C, A * B - B * C, ((A)) - ((B + C) * (B - C))""");

  private static final List<String> SIGNS =
      shapes(
          """
          -A, -A + B, -A - B, -A * B, -(A + B), +A, +A - B, A - (-B), -(-A), (-A) * (-B),
          -A + B * C - B, A + (-B + C)""");

  private static final List<String> NEGATIVE_QUOTIENTS =
      shapes("-A / B, (-A) / B, A / (-B), (-A) / (-B), (C - A) / B, (-7) / 2, (-1) / 2");

  /** These are what an optimiser would simplify. */
  private static final List<String> IDENTITIES =
      shapes(
          """
          A * 0, A * 1, 1 * A, 0 - A, A - 0, 0 + A, A / 1, 0 / A, 1 / A, A - A, A / A, A * 2,
          A / 2, A + 1, 1 - A, 7 - 2 - 1""");

  static final List<Aim> ALL =
      List.of(
          comparing(1, "=", "#", "<"),
          comparing(1, "<=", ">", ">="),
          comparing(-9, "=", "#", "<"),
          comparing(-9, "<=", ">", ">="),
          Aim.anywhere(Topic.CONDITIONS, ExpressionTopics::compareSums, Construct.IF),
          Aim.anywhere(Topic.CONDITIONS, ExpressionTopics::testParity, Construct.IF),
          computing(GROUPING),
          computing(PRECEDENCE),
          computing(SIGNS),
          computing(IDENTITIES),
          Aim.anywhere(Topic.EXPRESSIONS, ExpressionTopics::divideNegatives),
          Aim.anywhere(Topic.EXPRESSIONS, ExpressionTopics::useNumbers));

  private ExpressionTopics() {}

  private static List<String> shapes(String list) {
    return List.of(list.split(",\\s+", -1));
  }

  private static Aim comparing(int lowest, String... operators) {
    return Aim.anywhere(
        Topic.CONDITIONS, block -> compare(block, List.of(operators), lowest), Construct.IF);
  }

  private static Aim computing(List<String> shapes) {
    return Aim.anywhere(Topic.EXPRESSIONS, block -> compute(block, shapes));
  }

  /** Where the course's machine rounds down, such a quotient has no single right value. */
  private static void divideNegatives(BlockBuilder block) {
    compute(block, block.language.limits().floorsDivision() ? GROUPING : NEGATIVE_QUOTIENTS);
  }

  /**
   * Only equal operands tell {@code >} from {@code >=}, and only unequal ones {@code <} from {@code
   * >}.
   */
  private static void compare(BlockBuilder block, List<String> comparisons, int lowest) {
    int value = block.number(lowest, lowest + 7);
    String low = block.operand(value);
    String high = block.operand(value + (lowest < 0 ? 10 : block.number(1, 2)));
    String same = block.operand(value);
    int label = 0;
    List<String> known =
        comparisons.stream().filter(block.language.comparisons()::contains).toList();
    for (String comparison : block.shuffled(known)) {
      block.showIf(low + " " + comparison + " " + high, ++label);
      block.showIf(low + " " + comparison + " " + same, ++label);
      block.showIf(high + " " + comparison + " " + low, ++label);
    }
  }

  private static void compareSums(BlockBuilder block) {
    String two = block.variable(2);
    int label = 0;
    for (String comparison : block.language.comparisons()) {
      block.showIf(two + " - 2 " + comparison + " 0", ++label);
      block.showIf("-" + two + " " + comparison + " 1 + " + two + " * 2", ++label);
    }
  }

  /** A, B and C become operands whose quotients differ in every grouping. */
  private static void compute(BlockBuilder block, List<String> shapes) {
    int third = block.number(2, 3);
    String c = block.operand(third);
    int second = third * block.number(2, 4) + 1;
    String b = block.operand(second);
    String a = block.variable(second * block.number(7, 20) + block.number(1, second - 1));
    for (String shape : block.shuffled(shapes)) {
      block.show(shape.replace("A", a).replace("B", b).replace("C", c));
    }
    block.show(a);
  }

  private static void testParity(BlockBuilder block) {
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
      block.showIf(block.parity(value), ++label);
    }
  }

  /** The numbers lie at the edges of a byte and of a short, as far as the language allows. */
  private static void useNumbers(BlockBuilder block) {
    Limits limits = block.language.limits();
    for (int edge : block.shuffled(List.of(0, 10, 128, 256, 1000, 2047, 32_768, 65_536, 99_999))) {
      if (edge <= limits.number() && limits.holds(edge + 9)) {
        block.show(edge);
        block.show(block.constant(block.freshName(), edge) + " + " + block.number(1, 9));
      }
    }
    block.show(limits.bits() > 16 ? "100 * 100 * 100 * 100 * 4" : "100 * 100 * 3");
  }
}
