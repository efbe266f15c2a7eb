package pl0.dap.pl0;

import pl0.base.messages.Message;
import pl0.vm.Machine;

/** The machine's registers, as a watch names them. */
enum Register {
  P,
  B,
  T;

  int valueIn(Machine machine) {
    return switch (this) {
      case P -> machine.rules().addressOf(machine.p());
      case B -> machine.b();
      case T -> machine.t();
    };
  }

  Message meaning() {
    return Message.of("dap.register." + name());
  }
}
