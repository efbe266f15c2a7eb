package pl0.compiler.generating;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Programs that aim at a compiler's symbol table, levels and frames. Each starts in the main block.
 */
final class ProcedureTopics {
  static final List<Consumer<Draft>> ALL =
      List.of(
          ProcedureTopics::reachOut,
          ProcedureTopics::shadow,
          ProcedureTopics::shadowOtherKinds,
          ProcedureTopics::callRelatives,
          ProcedureTopics::callEnclosing,
          ProcedureTopics::recurse,
          ProcedureTopics::fillFrames,
          ProcedureTopics::spellAlike);

  /** Wirth's limit, which many compilers keep. */
  static final int DEEPEST_LEVEL = 3;

  private ProcedureTopics() {}

  /** Each level reads and changes a variable of every level around it. */
  private static void reachOut(Draft main) {
    reachOut(main, new ArrayList<>());
  }

  private static void reachOut(Draft block, List<String> outer) {
    if (block.random.nextBoolean()) {
      block.variable(block.number(1, 9));
    }
    String own = block.variable(100 * (block.level() + 1));
    outer.forEach(variable -> block.assign(variable, variable + " + " + block.level()));
    outer.forEach(block::show);
    if (block.level() < DEEPEST_LEVEL) {
      Draft inner = block.procedure();
      outer.add(own);
      reachOut(inner, outer);
      block.call(inner);
    }
    block.show(own);
  }

  /** A name means the innermost one, and the outer one again once that block has ended. */
  private static void shadow(Draft main) {
    String name = main.variable(1);
    Draft hider = main.procedure();
    hider.variable(hider.number(4, 9));
    hider.variable(name, 2);
    Draft inner = hider.procedure();
    inner.variable(name, 3);
    inner.show(name);
    Draft neighbour = hider.procedure();
    neighbour.assign(name, name + " + 20");
    hider.call(inner);
    hider.call(neighbour);
    hider.show(name);
    Draft later = main.procedure();
    later.variable(later.number(4, 9));
    later.assign(name, name + " + 10");
    main.call(hider);
    main.show(name);
    main.call(later);
    main.show(name);
  }

  private static void shadowOtherKinds(Draft main) {
    String constant = main.constant(main.freshName(), 1);
    String variable = main.variable(2);
    Draft first = main.procedure();
    first.show(3);
    Draft second = main.procedure();
    second.constant(variable, 4);
    second.variable(constant, 5);
    second.procedure(first.name).show(variable + " * 10 + " + constant);
    second.call(first);
    Draft third = main.procedure();
    third.constant(constant, 6);
    third.show(constant);
    List.of(second, third, first).forEach(main::call);
    main.show(constant + " * 10 + " + variable);
  }

  /** The callee sees the frame of the block around it, and not its caller's. */
  private static void callRelatives(Draft main) {
    String global = main.variable(1);
    Draft uncle = main.procedure();
    uncle.assign(global, global + " * 2");
    uncle.show(global);
    Draft parent = main.procedure();
    String shared = parent.variable(50);
    Draft sibling = parent.procedure();
    sibling.show(shared);
    sibling.assign(shared, shared + " + " + global);
    Draft child = parent.procedure();
    String own = child.variable(700);
    Draft grandchild = child.procedure();
    grandchild.variable(900);
    List.of(sibling, uncle).forEach(grandchild::call);
    List.of(sibling, uncle, grandchild).forEach(child::call);
    child.show(own);
    List.of(uncle, child).forEach(parent::call);
    parent.show(shared);
    main.call(parent);
    main.show(global);
  }

  /** The enclosing procedure's code has no address yet when the call is compiled. */
  private static void callEnclosing(Draft main) {
    String left = main.variable(main.number(1, 3));
    Draft outer = main.procedure();
    String own = outer.variable(left);
    Draft inner = outer.procedure();
    inner.assign(left, left + " - 1");
    inner.add(main.notation.ifThen(left + " >= 0", "call " + outer.name));
    inner.show(own);
    outer.call(inner);
    main.call(outer);
    main.show(left);
  }

  /** Each call has its own variables, and a nested procedure sees those of the right one. */
  private static void recurse(Draft main) {
    String left = main.variable(main.number(2, 4));
    Draft recursive = main.procedure();
    String own = recursive.variable(left);
    recursive.assign(left, left + " - 1");
    recursive.add(main.notation.ifThen(own + " > 0", "call " + recursive.name));
    recursive.show(own);
    Draft second = main.procedure();
    String saved = second.variable(left);
    Draft helper = second.procedure();
    helper.show(saved);
    second.assign(left, left + " + 1");
    second.add(main.notation.ifThen(left + " < 2", "call " + second.name));
    second.call(helper);
    main.call(recursive);
    main.add("while " + left + " < 3 do call " + second.name);
  }

  /** If a frame is too small, operands and calls overwrite its last variables. */
  private static void fillFrames(Draft main) {
    Draft bare = main.procedure();
    bare.show("1 + 2 * (3 + 4)");
    Draft inner = main.procedure();
    List<String> all = new ArrayList<>();
    for (Draft block : List.of(inner, main)) {
      block.constant(block.freshName(), 1);
      all.clear();
      for (int count = block == main ? 12 : block.number(5, 9); count > 0; count--) {
        all.add(block.variable(all.size() + 10 * block.level() + 1));
      }
      block.call(block == main ? inner : bare);
      all.forEach(block::show);
    }
  }

  /** Names that start alike, or like a keyword, are still different names. */
  private static void spellAlike(Draft main) {
    List<String> names =
        main.shuffled(
            List.of(
                "ab",
                "abc",
                "ba",
                "abcdefghi1",
                "abcdefghi2",
                "x1",
                "x12",
                "iff",
                "do1",
                "ending",
                "oddity",
                "vars"));
    names.forEach(name -> main.variable(name, names.indexOf(name)));
    names.forEach(main::show);
    Draft inner = main.procedure("calls");
    inner.show("ab");
    main.call(inner);
  }
}
