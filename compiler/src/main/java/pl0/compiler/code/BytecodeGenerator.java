package pl0.compiler.code;

import java.util.ArrayList;
import java.util.List;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.text.Span;
import pl0.compiler.names.Expression;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Routine;
import pl0.compiler.names.Statement;
import pl0.compiler.names.Symbol;
import pl0.vm.Machine;
import pl0.vm.cl0.Cl0File;
import pl0.vm.cl0.Cl0Opcode;

/**
 * Generates the blocks and statements of HTW Dresden bytecode, as the course's slides lay them out.
 */
final class BytecodeGenerator {
  private final BytecodeEmitter out = new BytecodeEmitter();
  private final ProcedureNumbers numbers = new ProcedureNumbers();
  private final BytecodeExpressions expressions = new BytecodeExpressions(out, numbers);

  GeneratedBytecode generate(LocatedRoutine main) {
    block(main, Cl0File.MAIN);
    return out.finish();
  }

  private void block(LocatedRoutine place, int number) {
    Routine routine = place.routine();
    SourceMap.Unit unit = out.startUnit(place);
    Span opening = out.opening();
    if (number == BytecodeEmitter.LARGEST_OPERAND) {
      out.tooLarge(opening, "pl0.bytecode.procedures", number + 1);
    }
    declarations(unit, numbers.enter(routine, number));
    unit.start = out.here();
    int start = out.offset();
    out.continueStatement(opening);
    int entry = out.emit(Cl0Opcode.ENTRY, opening, null, 0, 0, 0);
    statement(place.statement());
    Span closing = routine.closing();
    out.startStatement(closing);
    out.emit(Cl0Opcode.RETURN, closing);
    unit.end = out.here();
    int variableBytes = GeneratedBytecode.displacementOf(routine.frameSize());
    out.setOperands(entry, out.offset() - start, number, variableBytes);
    checkSize("code-size", out.offset() - start, opening);
    checkSize(
        "parameters-size", -GeneratedBytecode.displacementOf(-routine.parameterCount()), opening);
    checkSize("variables-size", variableBytes, variablePastTheLimit(place, opening));
    numbers.leave();
  }

  /** Constants enter the pool where they are declared, which may be between two procedures. */
  private void declarations(SourceMap.Unit unit, int[] childNumbers) {
    LocatedRoutine place = unit.place();
    Routine routine = place.routine();
    List<Symbol> symbols = routine.scope().symbols();
    int declared = 0;
    for (int i = 0; i < routine.childCount(); i++) {
      for (; declared < routine.scopeIndexOfChild(i); declared++) {
        declare(symbols.get(declared));
      }
      block(place.child(i), childNumbers[i]);
      out.resumeUnit(unit);
    }
    symbols.subList(declared, symbols.size()).forEach(this::declare);
  }

  private void declare(Symbol symbol) {
    switch (symbol.kind()) {
      case CONSTANT -> out.pooled(symbol.value(), declarationOf(symbol));
      case FUNCTION -> out.refuse(declarationOf(symbol), "function");
      case VAR_PARAMETER -> out.refuse(declarationOf(symbol), "var-parameter");
      default -> {}
    }
  }

  private Span declarationOf(Symbol symbol) {
    return out.place().declarationOf(symbol).shifted(-out.place().offset());
  }

  private Span variablePastTheLimit(LocatedRoutine place, Span otherwise) {
    for (Symbol symbol : place.symbols()) {
      if (symbol.kind() == Symbol.Kind.VARIABLE
          && (long) place.environment().addressOf(symbol)
                  - Machine.FIRST_VARIABLE
                  + symbol.cellsAfter(0)
              > BytecodeEmitter.LARGEST_OPERAND / Cl0File.VALUE_BYTES) {
        return declarationOf(symbol);
      }
    }
    return otherwise;
  }

  /** If the procedure is short enough, so are all jumps in it. */
  private void checkSize(String message, int bytes, Span span) {
    if (bytes > BytecodeEmitter.LARGEST_OPERAND) {
      LocatedRoutine place = out.place();
      Object owner =
          place.parent() == null
              ? Message.of("pl0.main-program")
              : UserText.quote(place.routine().name());
      out.tooLarge(span, "pl0.bytecode." + message, owner, bytes);
    }
  }

  private void statement(Statement statement) {
    int from = out.here();
    if (statement instanceof Statement.Sequence sequence) {
      sequence.statements().forEach(this::statement);
    } else if (statement instanceof Statement.Run run) {
      out.enter(run);
      statement(run.passage().statement(out.place()));
      out.leave(run);
    } else if (statement instanceof Statement.Choice choice) {
      choice(choice);
    } else if (statement instanceof Statement.Loop loop) {
      loop(loop);
    } else {
      out.startStatement(statement.span());
      simple(statement);
    }
    out.construct(statement.span(), from);
  }

  private void simple(Statement statement) {
    if (statement instanceof Statement.Assign assign) {
      if (assign.operation() != null) {
        out.refuse(assign.span(), "compound-assignment");
      }
      expressions.pushAddress(assign.target());
      expressions.push(assign.value());
      out.emit(Cl0Opcode.STORE, assign.target().span());
    } else if (statement instanceof Statement.Invoke invoke) {
      expressions.call(invoke.call());
    } else if (statement instanceof Statement.Read read) {
      read(read);
    } else if (statement instanceof Statement.Write write) {
      write(write);
    } else if (!(statement instanceof Statement.Return exit && exit.value() != null)
        || out.place().level() == 0) {
      // A result needs a function, which is refused where it is declared.
      out.refuse(statement.span(), "jump");
    }
  }

  private void read(Statement.Read read) {
    for (Statement.Transfer target : read.targets()) {
      expressions.pushAddress(target.value());
      out.emit(Cl0Opcode.READ, target.value().span());
    }
    if (read.skipsLine()
        || read.targets().stream().anyMatch(target -> target.format() != Statement.Format.NUMBER)) {
      out.refuse(read.span(), "input");
    }
  }

  /** Both instructions that print end the line. */
  private void write(Statement.Write write) {
    List<Statement.Transfer> values = write.values();
    for (int i = 0; i < values.size(); i++) {
      Statement.Transfer transfer = values.get(i);
      boolean endsLine =
          transfer.format() == Statement.Format.NUMBER_LINE
              || (++i < values.size() && isLineEnd(values.get(i)));
      if (endsLine && transfer.value() instanceof Expression.Text text) {
        out.emitText(text.text(), text.span());
      } else if (endsLine
          && (transfer.format() == Statement.Format.NUMBER
              || transfer.format() == Statement.Format.NUMBER_LINE)) {
        expressions.push(transfer.value());
        out.emit(Cl0Opcode.WRITE, write.span());
      } else {
        out.refuse(write.span(), "output");
        return;
      }
    }
  }

  private static boolean isLineEnd(Statement.Transfer transfer) {
    return transfer.value() instanceof Expression.Text text && text.text().equals("\n");
  }

  private void choice(Statement.Choice choice) {
    if (!choice.setup().isNothing()) {
      out.refuse(choice.setup().span(), "case");
      return;
    }
    List<Integer> exits = new ArrayList<>();
    List<Statement.Arm> arms = choice.arms();
    for (int i = 0; i < arms.size(); i++) {
      Statement.Arm arm = arms.get(i);
      int skip = jumpUnless(arm.condition(), arm.head());
      statement(arm.body());
      if (i + 1 < arms.size() || choice.otherwise() != null) {
        exits.add(jump(arm.head()));
      }
      out.aimJump(skip, out.offset());
    }
    if (choice.otherwise() != null) {
      statement(choice.otherwise());
    }
    exits.forEach(exit -> out.aimJump(exit, out.offset()));
  }

  private void loop(Statement.Loop loop) {
    if (loop.form() != Statement.Loop.Form.WHILE) {
      out.refuse(loop.head(), "loop");
      return;
    }
    int top = out.offset();
    int exit = jumpUnless(loop.condition(), loop.head());
    statement(loop.body());
    out.aimJump(jump(loop.head()), top);
    out.aimJump(exit, out.offset());
  }

  /** Like {@link #jump}, it gives the index of a jump that is still to be aimed. */
  private int jumpUnless(Expression condition, Span head) {
    out.startStatement(head);
    expressions.push(condition);
    return out.emit(Cl0Opcode.JUMP_IF_FALSE, head, null, 0);
  }

  private int jump(Span head) {
    out.continueStatement(head);
    return out.emit(Cl0Opcode.JUMP, head, null, 0);
  }
}
