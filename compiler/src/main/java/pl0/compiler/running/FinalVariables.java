package pl0.compiler.running;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl0.base.messages.Message;
import pl0.base.running.Console;
import pl0.compiler.names.LocatedRoutine;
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

  static void show(LocatedRoutine main, IntUnaryOperator cells, Console console) {
    List<String> lines = new ArrayList<>();
    for (Symbol symbol : main.symbols()) {
      if (symbol.isVariable() && !symbol.isLoopCounter()) {
        int address = Machine.MAIN_BASE + main.environment().addressOf(symbol);
        int size = symbol.cellsAfter(0);
        String values =
            IntStream.range(0, Math.min(size, MOST_ELEMENTS))
                .mapToObj(i -> Integer.toString(cells.applyAsInt(address + i)))
                .collect(Collectors.joining(", "));
        String array = "[" + values + (size > MOST_ELEMENTS ? ", ...]" : "]");
        lines.add("  " + symbol.name() + " = " + (symbol.isArray() ? array : values));
      }
    }
    if (!lines.isEmpty()) {
      console.note(Message.text("pl0.run.final-variables"));
      lines.forEach(console::note);
    }
  }
}
