package pl0.tester.probing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import pl0.vm.Instruction;
import pl0.vm.Opcode;
import pl0.vm.Operation;
import pl0.vm.machines.Row;

/**
 * Lays a compiler's code for a sample beside ours, to see what each of its instructions means. The
 * two are pinned together where both load one of the sample's numbers. Between two such pins, the
 * instructions are paired in their order, if there are as many on both sides.
 */
final class Alignment {
  /** Smaller numbers may also be levels, addresses or the compiler's own constants. */
  private static final int SMALLEST_PIN = 11;

  /**
   * One of the compiler's instructions, and what it stands for.
   *
   * @param meaning an {@link Opcode}, or an {@link Operation}
   */
  record Pair(Enum<?> meaning, Row row) {
    String name() {
      return row.name().toLowerCase(Locale.ROOT);
    }
  }

  private Alignment() {}

  /** {@code litName} is what the compiler calls {@code lit}. */
  static List<Pair> of(List<Instruction> ours, List<Row> theirs, String litName) {
    List<Integer> ourPins =
        IntStream.range(0, ours.size())
            .filter(
                i -> ours.get(i).opcode() == Opcode.LIT && ours.get(i).argument() >= SMALLEST_PIN)
            .boxed()
            .toList();
    List<Integer> theirPins =
        IntStream.range(0, theirs.size())
            .filter(
                i ->
                    theirs.get(i).name().equals(litName)
                        && theirs.get(i).argument() >= SMALLEST_PIN)
            .boxed()
            .toList();
    List<Pair> pairs = new ArrayList<>();
    boolean haveSamePins =
        ourPins.stream()
            .map(i -> ours.get(i).argument())
            .toList()
            .equals(theirPins.stream().map(i -> theirs.get(i).argument()).toList());
    if (!haveSamePins || ourPins.isEmpty() || theirPins.get(0) == 0) {
      return pairs;
    }
    if (ours.get(ourPins.get(0) - 1).opcode() == Opcode.INT) {
      pairs.add(new Pair(Opcode.INT, theirs.get(theirPins.get(0) - 1)));
    }
    if (ourPins.get(0) == 2 && theirPins.get(0) == 2) {
      pairs.add(new Pair(Opcode.JMP, theirs.get(0)));
    }
    for (int pin = 0; pin + 1 < ourPins.size(); pin++) {
      pairStretch(
          ours.subList(ourPins.get(pin), ourPins.get(pin + 1)),
          theirs.subList(theirPins.get(pin), theirPins.get(pin + 1)),
          pairs);
    }
    // The main program may end with a return, or with an instruction of its own.
    pairs.add(new Pair(Operation.HALT, theirs.get(theirs.size() - 1)));
    return pairs;
  }

  /** Some machines print in two steps, the value and a line end, and some read in one. */
  private static void pairStretch(List<Instruction> ours, List<Row> theirs, List<Pair> pairs) {
    for (boolean endsLines : List.of(false, true)) {
      for (boolean readsIntoCell : List.of(false, true)) {
        List<Enum<?>> meanings = meaningsOf(ours, endsLines, readsIntoCell);
        if (meanings.size() == theirs.size()) {
          IntStream.range(0, theirs.size())
              .forEach(i -> pairs.add(new Pair(meanings.get(i), theirs.get(i))));
          return;
        }
      }
    }
  }

  private static List<Enum<?>> meaningsOf(
      List<Instruction> code, boolean endsLines, boolean readsIntoCell) {
    List<Enum<?>> meanings = new ArrayList<>();
    for (int i = 0; i < code.size(); i++) {
      Operation operation = code.get(i).operation();
      if (operation == Operation.READ && readsIntoCell) {
        meanings.add(Opcode.RED);
        i++;
      } else {
        meanings.add(operation != null ? operation : code.get(i).opcode());
      }
      if (operation == Operation.WRITE && endsLines) {
        meanings.add(Operation.NOTHING);
      }
    }
    return meanings;
  }
}
