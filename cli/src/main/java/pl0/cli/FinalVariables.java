package pl0.cli;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl0.compiler.names.Place;
import pl0.compiler.names.Symbol;
import pl0.vm.Instruction;
import pl0.vm.Machine;
import pl0.vm.Opcode;
import pl0.vm.Operation;

/** Shows what a program computed, for one that has no way to say so itself. */
final class FinalVariables {
  private static final int MOST_ELEMENTS = 20;

  private FinalVariables() {}

  static boolean hasOutput(List<Instruction> code) {
    for (Instruction instruction : code) {
      Operation operation = instruction.operation();
      if (instruction.opcode() == Opcode.TXT
          || operation == Operation.WRITE
          || operation == Operation.WRITE_NUMBER
          || operation == Operation.WRITE_CHARACTER
          || operation == Operation.WRITE_STRING) {
        return true;
      }
    }
    return false;
  }

  static String render(Place main, IntUnaryOperator cells) {
    StringBuilder text = new StringBuilder();
    for (Symbol symbol : main.routine().scope().symbols()) {
      if (symbol.isVariable()) {
        int address = Machine.MAIN_BASE + main.environment().addressOf(symbol);
        int size = symbol.cellsAfter(0);
        String values =
            IntStream.range(0, Math.min(size, MOST_ELEMENTS))
                .mapToObj(i -> Integer.toString(cells.applyAsInt(address + i)))
                .collect(Collectors.joining(", "));
        text.append("  ")
            .append(symbol.name())
            .append(" = ")
            .append(
                symbol.isArray() ? "[" + values + (size > MOST_ELEMENTS ? ", ...]" : "]") : values)
            .append('\n');
      }
    }
    return text.isEmpty()
        ? ""
        : "The program has no output statement. Its variables ended as:\n" + text;
  }
}
