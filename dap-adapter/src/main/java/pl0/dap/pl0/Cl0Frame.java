package pl0.dap.pl0;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;
import pl0.base.messages.UserText;
import pl0.compiler.names.Scope;
import pl0.dap.session.Frame;
import pl0.dap.session.Value;
import pl0.vm.TextInput;
import pl0.vm.cl0.Cl0File;
import pl0.vm.cl0.Cl0Instruction;
import pl0.vm.cl0.Cl0Machine;

/**
 * One call in HTW bytecode. Its variables go by their displacements. Main's frame has the number 0.
 */
record Cl0Frame(Cl0Target target, int number) implements Frame {

  private Cl0Machine machine() {
    return target.machine();
  }

  int base() {
    return machine().baseOf(number);
  }

  private boolean isInnermost() {
    return number == machine().depth();
  }

  @Override
  public int address() {
    return isInnermost()
        ? machine().p()
        : machine().cell(machine().baseOf(number + 1) + Cl0Machine.RETURN_INDEX) - 1;
  }

  @Override
  public String name() {
    return target.program.program.procedureAt(address()).toString();
  }

  /** From its links up to its last operand. */
  IntStream cells() {
    return IntStream.rangeClosed(
        base() - Cl0Machine.LINK_CELLS,
        isInnermost() ? machine().t() : machine().baseOf(number + 1) - Cl0Machine.LINK_CELLS - 1);
  }

  int firstOperand() {
    return base() + target.program.program.variableCellsAt(address());
  }

  FrameLayout.Role roleOf(int cell) {
    return switch (cell - base()) {
      case Cl0Machine.CALLEE -> FrameLayout.Role.PROCEDURE;
      case Cl0Machine.EARLIER_ACTIVATION -> FrameLayout.Role.EARLIER_FRAME;
      case Cl0Machine.RETURN_INDEX -> FrameLayout.Role.RETURN_ADDRESS;
      default -> cell < firstOperand() ? FrameLayout.Role.VARIABLE : FrameLayout.Role.OPERAND;
    };
  }

  Message nameOf(int cell) {
    return roleOf(cell) == FrameLayout.Role.VARIABLE
        ? Message.of(
            "dap.cell.displacement", Cl0Instruction.hex(Cl0File.VALUE_BYTES * (cell - base())))
        : roleOf(cell).label();
  }

  /** A return address is an offset, as in the listing. */
  String textOf(int cell) {
    int value = machine().cell(cell);
    return roleOf(cell) == FrameLayout.Role.RETURN_ADDRESS && number > 0
        ? Cl0Instruction.hex((int) target.program.shownAddress(value))
        : Cl0Machine.describe(value);
  }

  @Override
  public List<Scope> scopes() {
    List<Scope> scopes = new ArrayList<>();
    if (number > 0) {
      scopes.add(new Scope(ScopeKind.LOCALS, Message.of("dap.scope.locals"), this::variables));
    }
    scopes.add(
        new Scope(
            ScopeKind.OTHER, Message.of("dap.scope.globals"), new Cl0Frame(target, 0)::variables));
    scopes.add(
        new Scope(
            ScopeKind.REGISTERS,
            Message.of("dap.scope.machine"),
            () -> cells().mapToObj(cell -> row("[" + cell + "] " + nameOf(cell), cell)).toList()));
    return scopes;
  }

  private List<Value> variables() {
    return cells()
        .filter(cell -> roleOf(cell) == FrameLayout.Role.VARIABLE)
        .mapToObj(cell -> row(nameOf(cell).toString(), cell))
        .toList();
  }

  /** Changing a link would break the call stack that the debugger itself walks. */
  private Value row(String name, int cell) {
    return new Value(
        name, textOf(cell), roleOf(cell).label(), null, cell >= base() ? cell : null, null);
  }

  @Override
  public void assign(Value variable, String valueText) {
    Integer cell = variable.address();
    if (cell == null) {
      throw new UserError("dap.not-a-variable", UserText.quote(variable.name()));
    }
    target.timeline().setCell(cell, TextInput.parseInteger(valueText.strip()));
  }

  @Override
  public List<Name> names() {
    return List.of();
  }

  @Override
  public List<String> sidesOf(String text) {
    return List.of(text);
  }

  @Override
  public Value evaluate(String text) {
    throw new UserError("dap.cl0-has-no-names");
  }

  @Override
  public Value evaluateAt(String text, int offset) {
    return evaluate(text);
  }
}
