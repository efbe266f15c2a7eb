package pl0.compiler.code;

import pl0.base.text.Span;
import pl0.compiler.names.Expression;
import pl0.compiler.names.Symbol;
import pl0.vm.Operation;
import pl0.vm.cl0.Cl0File;
import pl0.vm.cl0.Cl0Opcode;

/**
 * Generates the bytecode of expressions: operands first, then the operation, with nothing folded.
 */
record BytecodeExpressions(BytecodeEmitter out, ProcedureNumbers numbers) {
  /** Leaves the value on the stack. */
  void push(Expression expression) {
    int from = out.here();
    if (expression instanceof Expression.Constant constant) {
      out.emitNumber(constant.value(), constant.span(), constant.name());
    } else if (expression instanceof Expression.Variable variable) {
      load(variable);
    } else if (expression instanceof Expression.Chain chain) {
      push(chain.first());
      for (Expression.Link link : chain.links()) {
        push(link.operand());
        compute(link.operation(), link.operatorSpan(), from);
      }
    } else if (expression instanceof Expression.Unary unary) {
      push(unary.operand());
      compute(unary.operation(), unary.operatorSpan(), from);
    } else if (expression instanceof Expression.Not || expression instanceof Expression.Logic) {
      out.refuse(expression.span(), "logic");
    } else if (expression instanceof Expression.Assign) {
      out.refuse(expression.span(), "assignment-value");
    } else {
      // It has an error, or calls a function, which is refused where it is declared.
      out.emitNumber(0, expression.span(), null);
    }
  }

  private void compute(Operation operation, Span operator, int from) {
    Cl0Opcode opcode = Cl0Opcode.of(operation);
    if (opcode == null) {
      out.refuse(operator, "remainder");
    } else {
      out.emit(opcode, operator);
      out.construct(operator, from);
    }
  }

  /** The caller pushes the arguments, and pops them afterwards. */
  void call(Expression expression) {
    if (!(expression instanceof Expression.Call call)) {
      out.emit(Cl0Opcode.CALL, expression.span(), "?", 0);
      return;
    }
    call.arguments().forEach(this::push);
    out.emit(Cl0Opcode.CALL, call.nameSpan(), call.callee().name(), numbers.of(call.callee()));
    call.arguments().forEach(argument -> out.emit(Cl0Opcode.DROP, argument.span()));
  }

  private void load(Expression.Variable variable) {
    if (variable.symbol().isArray()) {
      pushAddress(variable);
      out.emit(Cl0Opcode.LOAD, variable.span());
    } else {
      access(variable, Cl0Opcode.VALUE_MAIN, Cl0Opcode.VALUE_LOCAL, Cl0Opcode.VALUE_GLOBAL);
    }
  }

  void pushAddress(Expression target) {
    if (!(target instanceof Expression.Variable variable)) {
      out.emit(Cl0Opcode.ADDRESS_LOCAL, target.span(), "?", 0);
      return;
    }
    access(variable, Cl0Opcode.ADDRESS_MAIN, Cl0Opcode.ADDRESS_LOCAL, Cl0Opcode.ADDRESS_GLOBAL);
    Symbol symbol = variable.symbol();
    for (int i = 0; i < variable.indices().size(); i++) {
      push(variable.indices().get(i));
      int lowest = symbol.dimensions().get(i).lowest();
      if (lowest != 0) {
        out.emitNumber(lowest, variable.span(), null);
        out.emit(Cl0Opcode.SUBTRACT, variable.span());
      }
      out.emitNumber(symbol.cellsAfter(i + 1) * Cl0File.VALUE_BYTES, variable.span(), null);
      out.emit(Cl0Opcode.MULTIPLY, variable.span());
      out.emit(Cl0Opcode.ADD_TO_ADDRESS, variable.span());
    }
  }

  private void access(
      Expression.Variable variable, Cl0Opcode main, Cl0Opcode local, Cl0Opcode global) {
    Symbol symbol = variable.symbol();
    int displacement =
        GeneratedBytecode.displacementOf(out.place().environment().addressOf(symbol));
    if (symbol.level() == 0 || symbol.level() == out.place().level()) {
      out.emit(
          symbol.level() == 0 ? main : local, variable.nameSpan(), symbol.name(), displacement);
    } else {
      out.emit(
          global,
          variable.nameSpan(),
          symbol.name(),
          displacement,
          numbers.atLevel(symbol.level()));
    }
  }
}
