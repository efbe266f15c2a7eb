package pl0.voidlang.code;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import pl0.voidlang.jit.Form;
import pl0.voidlang.jit.Translatable;
import pl0.voidlang.jit.Translator;
import pl0.voidlang.runtime.Cell;
import pl0.voidlang.runtime.Code;
import pl0.voidlang.runtime.Interpreter;
import pl0.voidlang.runtime.Site;
import pl0.voidlang.values.Obj;
import pl0.voidlang.values.Undefined;

/** Sequences, scopes, branches and loops. */
final class Control {
  private Control() {}

  /** Code that is only ever run for its effect. */
  private abstract static class Statement extends Code implements Translatable {
    Statement(Interpreter interpreter) {
      super(interpreter);
    }

    @Override
    public Object value() {
      execute();
      return Undefined.VALUE;
    }
  }

  static final class Sequence extends Statement {
    private final Code[] statements;

    private Sequence(Interpreter interpreter, Code[] statements) {
      super(interpreter);
      this.statements = statements;
    }

    /** A long one becomes a sequence of sequences, so that each can be translated. */
    static Code of(Interpreter interpreter, List<Code> statements) {
      if (statements.size() > Translator.MOST_PARTS) {
        int half = statements.size() / 2;
        return new Sequence(
            interpreter,
            new Code[] {
              of(interpreter, statements.subList(0, half)),
              of(interpreter, statements.subList(half, statements.size()))
            });
      }
      return statements.size() == 1
          ? statements.get(0)
          : new Sequence(interpreter, statements.toArray(new Code[0]));
    }

    @Override
    public @Nullable Object execute() {
      for (Code statement : statements) {
        Object returned = statement.execute();
        if (returned != null) {
          return returned;
        }
      }
      return null;
    }

    @Override
    public Form translate(Translator out, Form wanted) {
      Label end = new Label();
      for (Code statement : statements) {
        leaveIfReturned(out.push(statement, Form.STATEMENT), end);
      }
      out.instruction(Opcodes.ACONST_NULL).mark(end);
      return Form.STATEMENT;
    }
  }

  private static void leaveIfReturned(Translator out, Label end) {
    out.instruction(Opcodes.DUP).jump(Opcodes.IFNONNULL, end).instruction(Opcodes.POP);
  }

  /** A body, which runs in a scope of its own. */
  static final class Scoped extends Code implements Translatable {
    private final Code body;
    private final int siteId;

    Scoped(Interpreter interpreter, Code body, Site site) {
      super(interpreter);
      this.body = body;
      siteId = site.id();
    }

    @Override
    public Object value() {
      int start = interpreter.scopes.enter(siteId);
      Object value = body.value();
      interpreter.scopes.leave(start);
      return value;
    }

    @Override
    public @Nullable Object execute() {
      int start = interpreter.scopes.enter(siteId);
      Object returned = body.execute();
      interpreter.scopes.leave(start);
      return returned;
    }

    @Override
    public Form translate(Translator out, Form wanted) {
      // A variable has the same value after its scope, and a constant needs none.
      if (body instanceof Translatable leaf && leaf.isLeaf()) {
        return leaf.translate(out, wanted);
      }
      Translator.Local start = out.enterScope(siteId);
      out.push(body, wanted).leaveScope(start);
      return wanted;
    }
  }

  static final class If extends Code implements Translatable {
    private final Code condition;
    private final Code then;
    private final Code otherwise;

    If(Interpreter interpreter, Code condition, Code then, Code otherwise) {
      super(interpreter);
      this.condition = condition;
      this.then = then;
      this.otherwise = otherwise;
    }

    @Override
    public Object value() {
      return (condition.isTrue() ? then : otherwise).value();
    }

    @Override
    public @Nullable Object execute() {
      return (condition.isTrue() ? then : otherwise).execute();
    }

    @Override
    public Form translate(Translator out, Form wanted) {
      Label second = new Label();
      Label end = new Label();
      out.push(condition, Form.TRUTH)
          .jump(Opcodes.IFEQ, second)
          .push(then, wanted)
          .jump(Opcodes.GOTO, end);
      out.mark(second).push(otherwise, wanted).mark(end);
      return wanted;
    }
  }

  static final class While extends Statement {
    private final Code condition;
    private final Code body;
    private final Code otherwise;

    While(Interpreter interpreter, Code condition, Code body, Code otherwise) {
      super(interpreter);
      this.condition = condition;
      this.body = body;
      this.otherwise = otherwise;
    }

    @Override
    public @Nullable Object execute() {
      boolean hasRun = false;
      while (condition.isTrue()) {
        hasRun = true;
        Object returned = body.execute();
        if (returned != null) {
          return returned;
        }
      }
      return hasRun ? null : otherwise.execute();
    }

    @Override
    public Form translate(Translator out, Form wanted) {
      Label test = new Label();
      Label done = new Label();
      Label end = new Label();
      Translator.Local hasRun = out.number(0).store(int.class);
      out.mark(test)
          .push(condition, Form.TRUTH)
          .jump(Opcodes.IFEQ, done)
          .number(1)
          .storeInto(hasRun);
      leaveIfReturned(out.push(body, Form.STATEMENT), end);
      out.jump(Opcodes.GOTO, test)
          .mark(done)
          .instruction(Opcodes.ACONST_NULL)
          .load(hasRun)
          .jump(Opcodes.IFNE, end);
      out.instruction(Opcodes.POP).push(otherwise, Form.STATEMENT).mark(end);
      return Form.STATEMENT;
    }
  }

  /**
   * The body of a {@code class fun}, which is {@code return [].with body}. It stands in that
   * Block's scope.
   */
  static final class Construct extends Statement {
    private final Code body;

    Construct(Interpreter interpreter, Code body) {
      super(interpreter);
      this.body = body;
    }

    @Override
    public Object execute() {
      Obj made = newMe(interpreter);
      Object returned = body.execute();
      return returned != null ? returned : made;
    }

    @Override
    public Form translate(Translator out, Form wanted) {
      Label end = new Label();
      Translator.Local made = out.interpreter().call(Construct.class, "newMe").store(Obj.class);
      leaveIfReturned(out.push(body, Form.STATEMENT), end);
      out.load(made).mark(end);
      return Form.STATEMENT;
    }

    static Obj newMe(Interpreter interpreter) {
      Obj made = new Obj(interpreter.emptyShape);
      interpreter.scopes.declare(interpreter.me, made);
      return made;
    }
  }

  /** Tells the host before its code runs. Only a run that is watched or limited has these. */
  static final class Step extends Code implements Translatable {
    private final Site site;
    private final Code code;

    Step(Interpreter interpreter, Site site, Code code) {
      super(interpreter);
      this.site = site;
      this.code = code;
    }

    void announce() {
      interpreter.host.step(site);
    }

    @Override
    public Object value() {
      announce();
      return code.value();
    }

    @Override
    public @Nullable Object execute() {
      announce();
      return code.execute();
    }

    @Override
    public Form translate(Translator out, Form wanted) {
      out.constant(this).call(Step.class, "announce").push(code, wanted);
      return wanted;
    }
  }

  /**
   * A long chain of operators or members, cut into pieces so that its length costs no stack. Each
   * piece reads the result so far from a cell, before it does anything else.
   */
  static final class Pieces extends Code {
    private final Cell resultSoFar;
    private final List<Code> pieces;

    Pieces(Interpreter interpreter, Cell resultSoFar, List<Code> pieces) {
      super(interpreter);
      this.resultSoFar = resultSoFar;
      this.pieces = pieces;
    }

    @Override
    public Object value() {
      for (Code piece : pieces) {
        resultSoFar.set(piece.value());
      }
      return resultSoFar.get();
    }
  }
}
