package pl0.dap.session;

import pl0.vm.Machine;

/** The machine's registers, as a watch names them. */
enum Register {
  P("next instruction"),
  B("base of the innermost frame"),
  T("top of the stack");

  final String meaning;

  Register(String meaning) {
    this.meaning = meaning;
  }

  int valueIn(Machine machine) {
    return switch (this) {
      case P -> machine.p();
      case B -> machine.b();
      case T -> machine.t();
    };
  }
}
