package pl0.compiler.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;
import pl0.compiler.names.Expression;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Passage;
import pl0.compiler.names.Routine;
import pl0.compiler.names.Statement;
import pl0.compiler.names.Symbol;
import pl0.compiler.names.TreeWalk;
import pl0.vm.Opcode;
import pl0.vm.Operation;

/** Generates blocks and statements. For the core language the code is exactly Wirth's. */
final class CodeGenerator {
  private record LoopExits(Emitter.Label next, Emitter.Label done) {}

  private final Emitter out = new Emitter();
  private final CallTargets calls = new CallTargets();
  private final ExpressionGenerator expressions = new ExpressionGenerator(out, calls);
  private final Deque<LoopExits> loops = new ArrayDeque<>();

  private final CodeExcerpts.@Nullable Choice excerpt;

  /** With no excerpt, it generates everything. */
  CodeGenerator(CodeExcerpts.@Nullable Choice excerpt) {
    this.excerpt = excerpt;
  }

  GeneratedPcode generate(LocatedRoutine main) {
    block(main, CallTargets.unreachable());
    return out.finish();
  }

  private void block(LocatedRoutine place, CallTargets.Entrances entrances) {
    Routine routine = place.routine();
    boolean outerOnlyCounts = out.onlyCounts;
    out.onlyCounts = excerpt != null && !excerpt.wants(place.extent());
    SourceMap.Unit unit = out.startUnit(place);
    Span opening = out.opening();
    out.bind(entrances.entry());
    out.continueStatement(opening);
    out.jump(Opcode.JMP, entrances.start(), opening);
    calls.enterScope();
    for (int i = 0; i < routine.childCount(); i++) {
      Symbol symbol = requireNonNull(routine.child(i).symbol());
      block(
          place.child(i),
          routine.scopeIndexOfChild(i) >= 0 ? calls.of(symbol) : CallTargets.unreachable());
    }
    out.resumeUnit(unit);
    unit.start = out.here();
    out.bind(entrances.start());
    out.continueStatement(opening);
    out.emit(Opcode.INT, routine.frameSize(), opening);
    passage(routine.body());
    Span closing = routine.closing();
    out.startStatement(closing);
    leave(null, closing);
    unit.end = out.here();
    calls.leaveScope();
    out.onlyCounts = outerOnlyCounts;
  }

  private void run(Statement.Run run) {
    boolean outerOnlyCounts = out.onlyCounts;
    out.onlyCounts = excerpt != null && !excerpt.wants(out.placed(run.span()));
    out.enter(run);
    passage(run.passage());
    out.leave(run);
    out.onlyCounts = outerOnlyCounts;
  }

  private void passage(Passage passage) {
    Integer size = excerpt != null && out.onlyCounts ? excerpt.sizes().get(passage) : null;
    if (size != null) {
      out.leaveOut(size);
      return;
    }
    int start = out.address();
    statement(passage.statement(out.place()));
    if (excerpt != null) {
      excerpt.sizes().put(passage, out.address() - start);
    }
  }

  private void leave(@Nullable Expression value, Span span) {
    Routine routine = out.place().routine();
    Symbol symbol = routine.symbol();
    if (symbol != null && symbol.kind() == Symbol.Kind.FUNCTION) {
      expressions.push(
          value != null ? value : new Expression.Variable(span, span, symbol.result(), List.of()));
      out.emit(Opcode.RET, 1, routine.parameterCount(), span, null);
    } else if (routine.parameterCount() > 0) {
      out.emit(Opcode.RET, routine.parameterCount(), span);
    } else {
      // Nobody gets the main program's result, but computing it may print or assign.
      if (value != null
          && TreeWalk.any(
              value,
              part -> part instanceof Expression.Call || part instanceof Expression.Assign)) {
        expressions.push(value);
        out.emit(Operation.DROP, span);
      }
      out.emit(Operation.RETURN, span);
    }
  }

  private void statement(Statement statement) {
    int from = out.here();
    if (statement instanceof Statement.Sequence sequence) {
      for (Statement inner : sequence.statements()) {
        statement(inner);
      }
    } else if (statement instanceof Statement.Run run) {
      run(run);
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
    Span span = statement.span();
    if (statement instanceof Statement.Assign assign) {
      expressions.prepareStore(assign.target());
      expressions.assign(assign.target(), assign.operation(), assign.value(), span);
    } else if (statement instanceof Statement.Invoke invoke) {
      invoke(invoke);
    } else if (statement instanceof Statement.Read read) {
      read(read);
    } else if (statement instanceof Statement.Write write) {
      for (Statement.Transfer value : write.values()) {
        write(value, span);
      }
    } else if (statement instanceof Statement.Return exit) {
      leave(exit.value(), span);
    } else if (statement instanceof Statement.Exit exit) {
      expressions.push(exit.status());
      out.emit(Operation.EXIT, span);
    } else if (statement instanceof Statement.Jump jump) {
      out.jump(Opcode.JMP, jump.leavesLoop() ? loops.element().done : loops.element().next, span);
    } else if (statement instanceof Statement.Sequence parts) {
      for (Statement part : parts.statements()) {
        simple(part);
      }
    }
  }

  private void invoke(Statement.Invoke invoke) {
    if (!(invoke.call() instanceof Expression.Call call)) {
      out.emit(Opcode.CAL, 0, 0, invoke.span(), "?");
      return;
    }
    expressions.call(call);
    if (call.callee().kind() == Symbol.Kind.FUNCTION) {
      out.emit(Operation.DROP, invoke.span());
    }
  }

  private void read(Statement.Read read) {
    for (Statement.Transfer target : read.targets()) {
      expressions.prepareStore(target.value());
      Operation operation =
          target.format() == Statement.Format.CHARACTER ? Operation.READ_CHARACTER : Operation.READ;
      String name =
          target.value() instanceof Expression.Variable variable ? variable.symbol().name() : null;
      out.emit(Opcode.OPR, 0, operation.number(), target.value().span(), name);
      expressions.store(target.value());
    }
    if (read.skipsLine()) {
      out.emit(Operation.SKIP_LINE, read.span());
    }
  }

  private void write(Statement.Transfer transfer, Span statement) {
    Expression value = transfer.value();
    if (value instanceof Expression.Text text) {
      for (int character : text.text().codePoints().toArray()) {
        out.emit(Opcode.TXT, character, text.span());
      }
    } else if (transfer.format() == Statement.Format.TEXT
        && value instanceof Expression.Variable array) {
      expressions.pushAddress(array);
      out.emit(Opcode.LIT, array.symbol().cellsAfter(0), array.span());
      out.emit(Operation.WRITE_STRING, statement);
    } else {
      expressions.push(value);
      out.emit(
          switch (transfer.format()) {
            case NUMBER_LINE -> Operation.WRITE;
            case CHARACTER -> Operation.WRITE_CHARACTER;
            default -> Operation.WRITE_NUMBER;
          },
          statement);
    }
  }

  private void choice(Statement.Choice choice) {
    if (!choice.setup().isNothing()) {
      statement(choice.setup());
    }
    Emitter.Label done = new Emitter.Label();
    List<Statement.Arm> arms = choice.arms();
    for (int i = 0; i < arms.size(); i++) {
      Statement.Arm arm = arms.get(i);
      Emitter.Label next = new Emitter.Label();
      out.startStatement(arm.head());
      expressions.jumpUnless(arm.condition(), next, arm.head());
      statement(arm.body());
      if (i + 1 < arms.size() || choice.otherwise() != null) {
        out.continueStatement(arm.head());
        out.jump(Opcode.JMP, done, arm.head());
      }
      out.bind(next);
    }
    if (choice.otherwise() != null) {
      statement(choice.otherwise());
    }
    out.bind(done);
  }

  private void loop(Statement.Loop loop) {
    Emitter.Label top = new Emitter.Label();
    LoopExits exits =
        new LoopExits(
            loop.form() == Statement.Loop.Form.WHILE ? top : new Emitter.Label(),
            new Emitter.Label());
    boolean testsLast = loop.form() == Statement.Loop.Form.REPEAT;
    out.startStatement(loop.head());
    simple(loop.setup());
    out.bind(top);
    if (!testsLast) {
      expressions.jumpUnless(loop.condition(), exits.done, loop.head());
    }
    loops.push(exits);
    statement(loop.body());
    loops.pop();
    if (exits.next != top) {
      out.bind(exits.next);
    }
    // A debugger stops once per round: at a for loop's step, and at the test of the others.
    if (testsLast || !loop.step().isNothing()) {
      out.startStatement(loop.head());
    } else {
      out.continueStatement(loop.head());
    }
    if (loop.mayStep() != null) {
      expressions.jumpUnless(loop.mayStep(), exits.done, loop.head());
    }
    simple(loop.step());
    if (testsLast) {
      expressions.jumpUnless(loop.condition(), top, loop.head());
    } else {
      out.jump(Opcode.JMP, top, loop.head());
    }
    out.bind(exits.done);
  }
}
