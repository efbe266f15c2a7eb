package pl0.tester.generating;

import static pl0.tester.generating.BlockBuilder.ifThen;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pl0.tester.results.Topic;
import pl0.tester.spelling.Construct;

/**
 * Programs that aim at a compiler's symbol table, levels and frames. Each starts in the main block.
 */
final class ProcedureTopics {
  static final List<Aim> ALL =
      List.of(
          Aim.inMain(Topic.PROCEDURES, ProcedureTopics::reachOut, Construct.PROCEDURE),
          Aim.inMain(Topic.PROCEDURES, ProcedureTopics::callRelatives, Construct.PROCEDURE),
          Aim.inMain(Topic.PROCEDURES, ProcedureTopics::callEnclosing, Construct.PROCEDURE),
          Aim.inMain(Topic.PROCEDURES, ProcedureTopics::recurse, Construct.PROCEDURE),
          Aim.inMain(Topic.PROCEDURES, ProcedureTopics::fillFrames, Construct.PROCEDURE),
          Aim.inMain(Topic.NAMES, ProcedureTopics::shadow, Construct.HIDDEN_NAMES),
          Aim.inMain(Topic.NAMES, ProcedureTopics::shadowOtherKinds, Construct.HIDDEN_NAMES),
          Aim.inMain(Topic.NAMES, ProcedureTopics::spellAlike));

  private ProcedureTopics() {}

  /** Each level reads and changes a variable of every level around it. */
  private static void reachOut(BlockBuilder main) {
    reachOut(main, new ArrayList<>());
  }

  private static void reachOut(BlockBuilder block, List<String> outer) {
    if (block.random.nextBoolean()) {
      block.variable(block.number(1, 9));
    }
    String own = block.variable(100 * (block.level() + 1));
    outer.forEach(variable -> block.assign(variable, variable + " + " + block.level()));
    outer.forEach(block::show);
    if (block.levelsLeft() > 0) {
      BlockBuilder inner = block.procedure();
      outer.add(own);
      reachOut(inner, outer);
      block.call(inner);
    }
    block.show(own);
  }

  /** A name means the innermost one, and the outer one again once that block has ended. */
  private static void shadow(BlockBuilder main) {
    String name = main.variable(1);
    BlockBuilder hider = main.procedure();
    hider.variable(hider.number(4, 9));
    hider.variable(name, 2);
    BlockBuilder inner = hider.procedure();
    inner.variable(name, 3);
    inner.show(name);
    BlockBuilder neighbour = hider.procedure();
    neighbour.assign(name, name + " + 20");
    hider.call(inner);
    hider.call(neighbour);
    hider.show(name);
    BlockBuilder later = main.procedure();
    later.variable(later.number(4, 9));
    later.assign(name, name + " + 10");
    main.call(hider);
    main.show(name);
    main.call(later);
    main.show(name);
  }

  private static void shadowOtherKinds(BlockBuilder main) {
    String constant = main.constant(main.freshName(), 1);
    String variable = main.variable(2);
    BlockBuilder first = main.procedure();
    first.show(3);
    BlockBuilder second = main.procedure();
    second.constant(variable, 4);
    second.variable(constant, 5);
    second.procedure(first.name).show(variable + " * 10 + " + constant);
    second.call(first);
    BlockBuilder third = main.procedure();
    third.constant(constant, 6);
    third.show(constant);
    List.of(second, third, first).forEach(main::call);
    main.show(constant + " * 10 + " + variable);
  }

  /** The callee sees the frame of the block around it, and not its caller's. */
  private static void callRelatives(BlockBuilder main) {
    String global = main.variable(1);
    BlockBuilder uncle = main.procedure();
    uncle.assign(global, global + " * 2");
    uncle.show(global);
    BlockBuilder parent = main.procedure();
    String shared = parent.variable(50);
    BlockBuilder sibling = parent.procedure();
    sibling.show(shared);
    sibling.assign(shared, shared + " + " + global);
    BlockBuilder child = parent.procedure();
    String own = child.variable(700);
    List.of(sibling, uncle).forEach(child::call);
    if (child.levelsLeft() > 0) {
      BlockBuilder grandchild = child.procedure();
      grandchild.variable(900);
      List.of(sibling, uncle).forEach(grandchild::call);
      child.call(grandchild);
    }
    child.show(own);
    List.of(uncle, child).forEach(parent::call);
    parent.show(shared);
    main.call(parent);
    main.show(global);
  }

  /** The enclosing procedure's code has no address yet when the call is compiled. */
  private static void callEnclosing(BlockBuilder main) {
    String left = main.variable(main.number(1, 3));
    BlockBuilder outer = main.procedure();
    String own = outer.variable(left);
    BlockBuilder inner = outer.procedure();
    inner.assign(left, left + " - 1");
    inner.add(ifThen(left + " >= 0", "call " + outer.name));
    inner.show(own);
    outer.call(inner);
    main.call(outer);
    main.show(left);
  }

  /** Each call has its own variables, and a nested procedure sees those of the right one. */
  private static void recurse(BlockBuilder main) {
    String left = main.variable(main.number(2, 4));
    BlockBuilder recursive = main.procedure();
    String own = recursive.variable(left);
    recursive.assign(left, left + " - 1");
    recursive.add(ifThen(own + " > 0", "call " + recursive.name));
    recursive.show(own);
    BlockBuilder second = main.procedure();
    String saved = second.variable(left);
    BlockBuilder helper = second.procedure();
    helper.show(saved);
    second.assign(left, left + " + 1");
    second.add(ifThen(left + " < 2", "call " + second.name));
    second.call(helper);
    main.call(recursive);
    main.add("while " + left + " < 3 do call " + second.name);
  }

  /** If a frame is too small, operands and calls overwrite its last variables. */
  private static void fillFrames(BlockBuilder main) {
    BlockBuilder bare = main.procedure();
    bare.show("1 + 2 * (3 + 4)");
    BlockBuilder inner = main.procedure();
    List<String> all = new ArrayList<>();
    for (BlockBuilder block : List.of(inner, main)) {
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
  private static void spellAlike(BlockBuilder main) {
    String longStem = "abcdefghi".substring(0, Math.min(9, main.language.limits().name() - 1));
    List<String> names =
        Stream.of(
                "ab",
                "abc",
                "ba",
                longStem + "1",
                longStem + "2",
                "x1",
                "x12",
                "iff",
                "do1",
                "ending",
                "oddity",
                "vars")
            .filter(name -> name.length() <= main.language.limits().name())
            .toList();
    main.shuffled(names).forEach(name -> main.variable(name, names.indexOf(name)));
    names.forEach(main::show);
    if (main.levelsLeft() > 0) {
      BlockBuilder inner = main.procedure("calls");
      inner.show("ab");
      main.call(inner);
    }
  }
}
