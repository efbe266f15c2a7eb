package pl0.tester.generating;

import static pl0.tester.generating.BlockBuilder.*;

import java.util.List;

/** Programs that aim at the extensions which change a frame: arrays, parameters and functions. */
final class DataTopics {
  private DataTopics() {}

  /** If an array has one cell too few, its last element is the variable or the array after it. */
  static void indexEnds(BlockBuilder block) {
    int size = block.number(2, 4);
    String before = block.variable(7);
    String first = block.array(size);
    String second = block.array(2);
    String counter = block.variable(0);
    block.assign(second + "[0]", 50);
    block.assign(second + "[1]", 51);
    block.add(
        loop(
            counter + " < " + size,
            "%s[%s] := %d - %2$s".formatted(first, counter, size - 1),
            counter + " := " + counter + " + 1"));
    String last = first + "[" + (size - 1) + "]";
    List.of(first + "[0]", last, first + "[" + last + " + 1]", second + "[0]", second + "[1]")
        .forEach(block::show);
    List.of(before, counter).forEach(block::show);
  }

  /** An array may lie a level out, and its index a level in. */
  static void indexFromInside(BlockBuilder main) {
    String outer = main.array(3);
    String after = main.variable(9);
    BlockBuilder inner = main.procedure();
    String own = inner.array(2);
    String index = inner.variable(1);
    inner.assign(own + "[0]", 20);
    inner.assign(own + "[" + index + "]", 21);
    inner.assign(outer + "[" + index + " + 1]", own + "[1] + " + outer + "[0]");
    inner.assign(outer + "[" + index + "]", own + "[0] * 2");
    inner.show(index);
    main.assign(outer + "[0]", 5);
    main.call(inner);
    List.of(outer + "[0]", outer + "[1]", outer + "[2]", after).forEach(main::show);
  }

  /** Parameters keep their order, are copies, and belong to one call each. */
  static void passValues(BlockBuilder main) {
    String argument = main.variable(main.number(5, 9));
    BlockBuilder callee = main.routine("pass", "procedure pass(one, two);");
    String own = callee.variable("one - two");
    callee.assign("one", 0);
    callee.add(ifThen("two > 0", "call pass(" + own + ", two - 1)"));
    callee.show(own + " * 10 + two");
    main.add("call pass(" + argument + " + 0, 2)");
    main.show(argument);
  }

  /** A nested procedure sees the parameters around it, and calls leave nothing on the stack. */
  static void passThrough(BlockBuilder main) {
    String counter = main.variable(0);
    BlockBuilder outer = main.routine("pass", "procedure pass(one, two, ten);");
    if (outer.levelsLeft() > 0) {
      outer.routine("deep", "procedure deep(own);").show("own * 100 + one - two");
      outer.add("call deep(ten + 1)");
    }
    outer.show("one * 100 + two * 10 + ten");
    main.add(
        loop(
            counter + " < 3",
            "call pass(" + counter + " + 4, 2, 3)",
            counter + " := " + counter + " + 1"));
    main.show(counter);
  }

  /** A call in the middle of an expression must leave the operands before it alone. */
  static void nestResults(BlockBuilder main) {
    String global = main.variable(main.number(2, 5));
    BlockBuilder function = main.routine("dif", "function dif(one, two)");
    String own = function.variable("one - two");
    function.add("return " + own + " * " + global);
    List.of("dif(7, 2)", "1 + dif(9, 3) * 2", "dif(dif(5, 1), dif(2, 1))", "dif(3, 1) - dif(1, 3)")
        .forEach(main::show);
    main.showIf("dif(2, 1) > 0", global);
  }

  static void recurseWithResults(BlockBuilder main) {
    BlockBuilder function = main.routine("sum", "function sum(top)");
    String own = function.variable(0);
    function.add(ifThen("top > 0", own + " := top + sum(top - 1)"));
    function.add("return " + own);
    List.of("sum(0)", "sum(3) - sum(2) * 2", "sum(sum(2))").forEach(main::show);
  }
}
