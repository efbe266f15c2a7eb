package pl0.compiler.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl0.compiler.names.Routine;
import pl0.compiler.names.Symbol;

/**
 * The bytecode's numbers for the procedures in scope: main is 0, and the others follow by heading.
 */
final class ProcedureNumbers {
  private record Block(int number, Map<String, Integer> children) {}

  private final List<Block> byLevel = new ArrayList<>();

  /**
   * Numbers a routine's procedures before any is generated, since a call may precede its callee.
   */
  int[] enter(Routine routine, int number) {
    Block block = new Block(number, new HashMap<>());
    int[] numbers = new int[routine.childCount()];
    int next = number + 1;
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = next;
      block.children.putIfAbsent(routine.child(i).name(), next);
      next += countWithin(routine.child(i));
    }
    byLevel.add(block);
    return numbers;
  }

  void leave() {
    byLevel.remove(byLevel.size() - 1);
  }

  int of(Symbol callee) {
    return requireNonNull(byLevel.get(callee.level()).children.get(callee.name()));
  }

  /** The number of the enclosing procedure whose variables have this level. */
  int atLevel(int level) {
    return byLevel.get(level).number;
  }

  private static int countWithin(Routine routine) {
    int count = 1;
    for (int i = 0; i < routine.childCount(); i++) {
      count += countWithin(routine.child(i));
    }
    return count;
  }
}
