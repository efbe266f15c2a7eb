package pl0.compiler.generating;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl0.compiler.dialect.Dialect;
import pl0.compiler.dialect.Feature;

/** Programs for the features that a course has asked for. */
final class ExtraTopics {
  private ExtraTopics() {}

  /** Null for a feature that is only a way of writing. */
  static @Nullable Consumer<Draft> of(Feature feature) {
    return switch (feature) {
      case ELSE -> ExtraTopics::choose;
      case REPEAT -> ExtraTopics::repeat;
      case FOR -> ExtraTopics::count;
      case MODULO -> ExtraTopics::takeRemainders;
      case LOGIC -> ExtraTopics::combine;
      case ARRAYS -> ExtraTopics::index;
      case PARAMETERS -> ExtraTopics::pass;
      case FUNCTIONS -> ExtraTopics::giveResults;
      case COMPOUND_ASSIGNMENT -> ExtraTopics::update;
      default -> null;
    };
  }

  private static void choose(Draft block) {
    Notation notation = block.notation;
    String value = block.declare(block.freshName());
    for (int i = 0; i < 3; i++) {
      block.assign(value, i);
      String last = notation.ifElse(value + " = 1", notation.show("2"), notation.show("3"));
      block.add(notation.ifElse(value + " = 0", notation.show("1"), last));
      // The else belongs to the inner if.
      block.add(notation.ifThen(value + " > 0", last));
    }
  }

  private static void repeat(Draft block) {
    String counter = block.declare(block.freshName());
    for (int limit : List.of(0, 1, 3)) {
      block.assign(counter, 0);
      block.add(
          "repeat %s; %s := %2$s + 1 until %2$s >= %s"
              .formatted(block.notation.show(counter), counter, limit));
    }
  }

  private static void count(Draft block) {
    String counter = block.declare(block.freshName());
    for (String range :
        List.of("1 to 3", "2 to 2", "2 to 1", "3 downto 1", "2 downto 2", "1 downto 2")) {
      block.add("for " + counter + " := " + range + " do " + block.notation.show(counter));
    }
  }

  private static void takeRemainders(Draft block) {
    String sign = block.notation.settings().dialect() == Dialect.UCF ? "%" : "mod";
    for (String shape :
        List.of(
            "17 % 5",
            "5 % 17", "15 % 5", "47 % 10 % 4", "2 + 17 % 5", "2 * 17 % 5", "17 % 5 * 3")) {
      block.show(shape.replace("%", sign));
    }
  }

  private static void combine(Draft block) {
    boolean hasSigns = block.notation.settings().dialect() == Dialect.USTC;
    int label = 0;
    for (String shape :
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
            "not F and F")) {
      String written =
          hasSigns ? shape.replace("and", "&&").replace("or", "||").replace("not ", "!") : shape;
      block.showIf(written.replace("T", "(1 < 2)").replace("F", "(2 < 1)"), ++label);
    }
  }

  private static void index(Draft block) {
    String before = block.variable(7);
    String array = block.freshName();
    block.declare(array + "[3]");
    String counter = block.variable(0);
    block.add(
        "while %s < 3 do begin %s[%1$s] := 2 - %1$s; %1$s := %1$s + 1 end"
            .formatted(counter, array));
    List.of(array + "[0]", array + "[2]", array + "[" + array + "[2] + 1]", before, counter)
        .forEach(block::show);
  }

  private static void pass(Draft block) {
    String argument = block.variable(block.number(5, 9));
    Draft callee = block.routine("pass", "procedure pass(first, second);");
    String own = callee.variable("first - second");
    callee.assign("first", 0);
    callee.add(block.notation.ifThen("second > 0", "call pass(" + own + ", second - 1)"));
    callee.show(own + " * 10 + second");
    block.add("call pass(" + argument + ", 2)");
    block.show(argument);
  }

  private static void giveResults(Draft block) {
    boolean isPascal = !block.notation.settings().has(Feature.RETURN);
    Draft function =
        block.routine(
            "sum", isPascal ? "function sum(top: integer): integer;" : "function sum(top)");
    String own = function.variable(0);
    function.add(block.notation.ifThen("top > 0", own + " := top + sum(top - 1)"));
    function.add((isPascal ? "sum := " : "return ") + own);
    List.of("sum(0)", "sum(3) - sum(2) * 2", "sum(sum(2))").forEach(block::show);
  }

  private static void update(Draft block) {
    String value = block.variable(block.number(20, 40));
    for (String change : List.of(" += 3", " -= 5 - 1", " *= 2 + 1", " /= 4", "++", "--")) {
      block.add(value + change);
      block.show(value);
    }
  }
}
