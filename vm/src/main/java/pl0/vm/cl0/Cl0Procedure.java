package pl0.vm.cl0;

import pl0.base.messages.Message;

/**
 * A procedure of a {@code .cl0} file. Its instructions are those from {@code first} to {@code
 * last}.
 */
final class Cl0Procedure {
  final int number;
  final int variableBytes;
  final int first;
  int last;

  /**
   * The fewest values that a call to it has on the stack, which is the most parameters it can have.
   */
  int arguments;

  Cl0Procedure(Cl0Instruction entry, int first) {
    number = entry.operand(1);
    variableBytes = entry.operand(2);
    this.first = first;
    arguments = number == Cl0File.MAIN ? 0 : Integer.MAX_VALUE;
  }

  boolean hasVariableAt(int displacement) {
    return displacement >= 0
        && displacement % Cl0File.VALUE_BYTES == 0
        && displacement <= variableBytes - Cl0File.VALUE_BYTES;
  }

  boolean hasParameterAt(int displacement, int linkBytes) {
    return displacement < -linkBytes
        && displacement % Cl0File.VALUE_BYTES == 0
        && -(displacement + linkBytes) / Cl0File.VALUE_BYTES <= arguments;
  }

  int variableCells() {
    return variableBytes / Cl0File.VALUE_BYTES;
  }

  Message name() {
    return number == Cl0File.MAIN ? Message.verbatim("main") : Message.of("cl0.procedure", number);
  }
}
