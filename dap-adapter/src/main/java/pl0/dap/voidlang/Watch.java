package pl0.dap.voidlang;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.UserError;
import pl0.base.text.SourceText;
import pl0.dap.session.Debuggee;
import pl0.dap.session.Frame;
import pl0.voidlang.code.CodeBuilder;
import pl0.voidlang.runtime.Activation;
import pl0.voidlang.runtime.Code;
import pl0.voidlang.runtime.Host;
import pl0.voidlang.runtime.Interpreter;
import pl0.voidlang.runtime.Scopes;
import pl0.voidlang.runtime.Site;
import pl0.voidlang.runtime.Thrown;
import pl0.voidlang.syntax.Node;
import pl0.voidlang.syntax.NodeKind;
import pl0.voidlang.syntax.SyntaxTree;
import pl0.voidlang.values.Obj;
import pl0.voidlang.values.ValuePrinter;
import pl0.voidlang.values.Values;
import pl0.voidlang.values.Vec;

/**
 * An expression that the user typed. It may call functions, as long as they leave the run as it is.
 */
final class Watch implements Debuggee.Expression {
  /** Stands in for the run's host meanwhile. */
  static final class Guard implements Host {
    private static final int MOST_STEPS = 20_000_000;
    private int steps;

    @Override
    public void print(String line) {
      throw new UserError("void.debug.read-only");
    }

    @Override
    public String readLine(Site site) {
      throw new UserError("void.debug.read-only");
    }

    @Override
    public void step(Site site) {
      if (steps++ > MOST_STEPS) {
        throw new UserError("dap.takes-too-long");
      }
    }
  }

  private final SyntaxTree tree;

  /**
   * A breakpoint's condition is computed often, so its code is kept for the run that it was made
   * for.
   */
  private @Nullable Interpreter builtFor;

  private @Nullable Code code;

  private Watch(SyntaxTree tree) {
    this.tree = tree;
  }

  static Watch parse(String text) {
    SyntaxTree tree = SyntaxTree.of(SourceText.of(text));
    if (!tree.errors().isEmpty()) {
      throw new UserError(tree.errors().get(0).message().and(tree.errors().get(0).help()));
    }
    if (tree.program().nodes().size() != 1) {
      throw new UserError("dap.one-expression");
    }
    return new Watch(tree);
  }

  private Node node() {
    return tree.program().node(0);
  }

  /** Whether a value can be assigned to it. */
  boolean isPlace() {
    return node().isPlace();
  }

  /** See {@link Frame#sidesOf}. */
  List<String> sides() {
    return node().is(NodeKind.ASSIGNMENT)
        ? node().nodes().stream().map(tree::textOf).toList()
        : List.of(tree.source().text());
  }

  @Override
  public boolean holds(Frame frame) {
    return Values.toBool(((VoidFrame) frame).valueOf(this));
  }

  @Override
  public String display(Frame frame) {
    Object value = ((VoidFrame) frame).valueOf(this);
    return value instanceof Vec || value instanceof Obj
        ? ValuePrinter.preview(value)
        : Values.toStr(value);
  }

  /** Its value with the variables that a scope sees. */
  Object compute(Interpreter interpreter, int scope) {
    return interpreter.scopes.asSeenFrom(
        scope,
        () -> {
          Code built = codeFor(interpreter);
          BooleanSupplier undo = interpreter.scopes.undoingAssignments();
          Object value;
          boolean hasAssigned;
          interpreter.isReadOnly = true;
          try {
            value = guarded(interpreter, built);
          } finally {
            interpreter.isReadOnly = false;
            hasAssigned = undo.getAsBoolean();
          }
          if (hasAssigned) {
            throw new UserError("void.debug.read-only");
          }
          return value;
        });
  }

  /** For an assignment that the user asked for. */
  void carryOut(Interpreter interpreter, int scope) {
    interpreter.scopes.asSeenFrom(scope, () -> guarded(interpreter, codeFor(interpreter)));
  }

  private Code codeFor(Interpreter interpreter) {
    if (code == null || builtFor != interpreter) {
      code = new CodeBuilder(interpreter, tree, true, 0).program().get(0).code();
      builtFor = interpreter;
    }
    return code;
  }

  /** Runs it in a scope of its own, which is gone afterwards whatever happens. */
  private static Object guarded(Interpreter interpreter, Code code) {
    Host host = interpreter.host;
    Scopes.Mark before = interpreter.scopes.mark();
    interpreter.host = new Guard();
    try {
      interpreter.scopes.enter(0);
      return code.value();
    } catch (Thrown thrown) {
      throw new UserError(thrown.reason());
    } catch (Activation.Leave leave) {
      return leave.value;
    } catch (StackOverflowError | OutOfMemoryError e) {
      throw new UserError("dap.takes-too-long");
    } finally {
      interpreter.scopes.unwindTo(before);
      interpreter.host = host;
    }
  }
}
