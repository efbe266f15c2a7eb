package pl0.dap.pl0;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.compiler.running.Executable;
import pl0.vm.Instruction;
import pl0.vm.Machine;
import pl0.vm.Operation;

/** The instruction that ran last, with the two values that were on top before it. */
record LastStep(int index, int below, int top) {
  static LastStep before(Machine machine) {
    return new LastStep(
        machine.p(), machine.cell(Math.max(0, machine.t() - 1)), machine.cell(machine.t()));
  }

  /** A sentence on what it did, given the machine after it. */
  Message describe(Machine machine, Executable program) {
    Instruction instruction = program.code().get(index);
    int result = machine.cell(machine.t());
    int address = Register.P.valueIn(machine);
    String name = program.nameAt(index);
    Object cell =
        name != null
            ? name
            : instruction.level() == 0
                ? Message.of("vm.cell.own", instruction.argument())
                : Message.counted("vm.cell.outer", instruction.level(), instruction.argument());
    Message deed =
        switch (instruction.opcode()) {
          case LIT -> Message.of("dap.did.push", result);
          case LOD -> Message.of("dap.did.load", cell, result);
          case STO -> Message.of("dap.did.store", top, cell);
          case CAL -> Message.of("dap.did.call", name != null ? name : address, machine.b());
          case INT ->
              Message.of(
                  instruction.argument() < 0 ? "dap.did.release" : "dap.did.reserve",
                  Math.abs(instruction.argument()),
                  machine.t());
          case JMP -> Message.of("dap.did.jump", address);
          case JPC ->
              Message.of(
                  top == 1 - machine.rules().trueValue()
                      ? "dap.did.jump-on-false"
                      : "dap.did.go-on",
                  top,
                  address);
          case LDA -> Message.of("dap.did.load-address", cell, result);
          case LDI -> Message.of("dap.did.load-indirect", top, result);
          case STI -> Message.of("dap.did.store-indirect", top, below);
          case RET -> Message.of("dap.did.return", address, machine.b());
          default -> operation(instruction.operation(), machine, program);
        };
    return Message.of("dap.did", program.textAt(index), deed);
  }

  private Message operation(@Nullable Operation operation, Machine machine, Executable program) {
    int result = machine.cell(machine.t());
    if (operation == null) {
      return Message.of("dap.did.other", program.explain(index));
    }
    return switch (operation) {
      case RETURN -> Message.of("dap.did.return", Register.P.valueIn(machine), machine.b());
      case READ -> Message.of("dap.did.read", result);
      case WRITE, WRITE_NUMBER, WRITE_ON_LINE -> Message.of("dap.did.print", top);
      case NEGATE -> Message.of("dap.did.compute", "-(" + top + ")", result);
      case ODD, EVEN -> tested(operation.name().toLowerCase(Locale.ROOT) + " " + top, machine);
      case ADD -> computed("+", result);
      case SUBTRACT -> computed("-", result);
      case MULTIPLY -> computed("*", result);
      case DIVIDE -> computed("/", result);
      case REMAINDER -> computed("mod", result);
      case EQUAL -> tested(joined("="), machine);
      case NOT_EQUAL -> tested(joined("#"), machine);
      case LESS -> tested(joined("<"), machine);
      case LESS_OR_EQUAL -> tested(joined("<="), machine);
      case GREATER -> tested(joined(">"), machine);
      case GREATER_OR_EQUAL -> tested(joined(">="), machine);
      default -> Message.of("dap.did.other", program.explain(index));
    };
  }

  private String joined(String sign) {
    return below + " " + sign + " " + top;
  }

  private Message computed(String sign, int result) {
    return Message.of("dap.did.compute", joined(sign), result);
  }

  private static Message tested(String test, Machine machine) {
    int result = machine.cell(machine.t());
    return Message.of(
        result == machine.rules().trueValue() ? "dap.did.find-true" : "dap.did.find-false",
        test,
        result);
  }
}
