package pl0.compiler.code;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;
import pl0.compiler.names.Expression;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Symbol;
import pl0.vm.Opcode;
import pl0.vm.Operation;

/** Generates the code of expressions: operands first, then the operation, with nothing folded. */
record ExpressionGenerator(Emitter out, CallTargets calls) {
  /** Leaves the value on the stack. */
  void push(Expression expression) {
    int from = out.here();
    if (expression instanceof Expression.Constant constant) {
      out.emit(Opcode.LIT, 0, constant.value(), constant.span(), constant.name());
    } else if (expression instanceof Expression.Variable variable) {
      load(variable);
    } else if (expression instanceof Expression.Chain chain) {
      push(chain.first());
      for (Expression.Link link : chain.links()) {
        push(link.operand());
        out.emit(link.operation(), link.operatorSpan());
        out.construct(link.operatorSpan(), from);
      }
    } else if (expression instanceof Expression.Unary unary) {
      push(unary.operand());
      out.emit(unary.operation(), unary.operatorSpan());
      out.construct(unary.operatorSpan(), from);
    } else if (expression instanceof Expression.Not not) {
      push(not.operand());
      negate(not.operatorSpan());
      out.construct(not.span(), from);
    } else if (expression instanceof Expression.Logic logic) {
      pushTruth(logic);
    } else if (expression instanceof Expression.Call call) {
      call(call);
    } else if (expression instanceof Expression.Assign assign) {
      pushAssigned(assign);
    } else {
      out.emit(Opcode.LIT, 0, expression.span());
    }
  }

  /**
   * Stores, and loads the target again. That needs no instruction which a course's machine lacks.
   */
  private void pushAssigned(Expression.Assign assign) {
    Expression.Variable target = assign.target();
    Span span = assign.span();
    if (!isIndirect(target)) {
      if (assign.givesOldValue()) {
        load(target);
      }
      assign(target, assign.operation(), assign.value(), span);
      if (!assign.givesOldValue()) {
        load(target);
      }
      return;
    }
    // The indices are computed only once.
    pushAddress(target);
    out.emit(Operation.DUPLICATE, span);
    assign(target, assign.operation(), assign.value(), span);
    out.emit(Opcode.LDI, 0, span);
    if (assign.givesOldValue()) {
      push(assign.value());
      out.emit(assign.operation() == Operation.ADD ? Operation.SUBTRACT : Operation.ADD, span);
    }
  }

  /** Pushes the target's address, if storing into it needs one. */
  void prepareStore(Expression target) {
    if (target instanceof Expression.Variable variable && isIndirect(variable)) {
      pushAddress(variable);
    }
  }

  /** It follows {@link #prepareStore}. */
  void assign(Expression target, @Nullable Operation operation, Expression value, Span span) {
    if (operation != null
        && target instanceof Expression.Variable variable
        && isIndirect(variable)) {
      out.emit(Operation.DUPLICATE, target.span());
      out.emit(Opcode.LDI, 0, target.span());
    } else if (operation != null) {
      push(target);
    }
    push(value);
    if (operation != null) {
      out.emit(operation, span);
    }
    store(target);
  }

  void store(Expression target) {
    if (!(target instanceof Expression.Variable variable)) {
      out.emit(Opcode.STO, 0, 0, target.span(), "?");
    } else if (isIndirect(variable)) {
      out.emit(Opcode.STI, 0, variable.span());
    } else {
      access(Opcode.STO, variable);
    }
  }

  private void negate(Span span) {
    out.emit(Opcode.LIT, 0, span);
    out.emit(Operation.EQUAL, span);
  }

  private void pushTruth(Expression.Logic logic) {
    Emitter.Label isFalse = new Emitter.Label();
    Emitter.Label done = new Emitter.Label();
    jumpUnless(logic, isFalse, logic.span());
    out.emit(Opcode.LIT, 1, logic.span());
    out.jump(Opcode.JMP, done, logic.span());
    out.bind(isFalse);
    out.emit(Opcode.LIT, 0, logic.span());
    out.bind(done);
  }

  /** Falls through if the condition holds. */
  void jumpUnless(Expression condition, Emitter.Label target, Span span) {
    if (!(condition instanceof Expression.Logic logic)) {
      push(condition);
      out.jump(Opcode.JPC, target, span);
      return;
    }
    int from = out.here();
    Emitter.Label holds = new Emitter.Label();
    List<Expression> operands = logic.operands();
    for (int i = 0; i < operands.size(); i++) {
      if (logic.isAnd() || i == operands.size() - 1) {
        jumpUnless(operands.get(i), target, span);
      } else {
        Emitter.Label next = new Emitter.Label();
        jumpUnless(operands.get(i), next, span);
        out.jump(Opcode.JMP, holds, span);
        out.bind(next);
      }
    }
    out.bind(holds);
    out.construct(logic.span(), from);
  }

  void call(Expression.Call call) {
    Symbol callee = call.callee();
    for (int i = 0; i < call.arguments().size(); i++) {
      Expression argument = call.arguments().get(i);
      if (callee.parameters().get(i).kind() == Symbol.Kind.VAR_PARAMETER
          && argument instanceof Expression.Variable variable) {
        pushAddress(variable);
      } else {
        push(argument);
      }
    }
    LocatedRoutine caller = out.place();
    out.jump(
        Opcode.CAL,
        caller.level() - callee.level(),
        calls.target(callee, caller),
        call.nameSpan(),
        callee.name());
  }

  /** Whether a variable is reached through an address on the stack. */
  static boolean isIndirect(Expression.Variable variable) {
    return variable.symbol().isArray() || variable.symbol().kind() == Symbol.Kind.VAR_PARAMETER;
  }

  private void load(Expression.Variable variable) {
    if (isIndirect(variable)) {
      pushAddress(variable);
      out.emit(Opcode.LDI, 0, variable.span());
    } else {
      access(Opcode.LOD, variable);
    }
  }

  void pushAddress(Expression.Variable variable) {
    Symbol symbol = variable.symbol();
    access(symbol.kind() == Symbol.Kind.VAR_PARAMETER ? Opcode.LOD : Opcode.LDA, variable);
    for (int i = 0; i < variable.indices().size(); i++) {
      push(variable.indices().get(i));
      Symbol.Bounds bounds = symbol.dimensions().get(i);
      out.emit(Opcode.CHK, bounds.lowest(), bounds.highest(), variable.span(), symbol.name());
      if (i + 1 < symbol.dimensions().size()) {
        out.emit(Opcode.LIT, symbol.cellsAfter(i + 1), variable.span());
        out.emit(Operation.MULTIPLY, variable.span());
      }
      out.emit(Operation.ADD, variable.span());
    }
  }

  /** Emits an instruction that names a variable's cell by level and offset. */
  void access(Opcode opcode, Expression.Variable variable) {
    LocatedRoutine place = out.place();
    Symbol symbol = variable.symbol();
    out.emit(
        opcode,
        place.level() - symbol.level(),
        place.environment().addressOf(symbol),
        variable.nameSpan(),
        symbol.name());
  }
}
