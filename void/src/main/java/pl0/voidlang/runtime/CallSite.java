package pl0.voidlang.runtime;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.voidlang.signatures.Signature;
import pl0.voidlang.values.Action;
import pl0.voidlang.values.Obj;
import pl0.voidlang.values.Undefined;
import pl0.voidlang.values.Values;

/**
 * One call in the source. It matches its arguments to the callee, and serves the built-in that it
 * calls.
 */
public final class CallSite {
  public static final Object[] NO_VALUES = {};

  public final Interpreter interpreter;
  public final Site site;
  final int id;
  private final String name;
  private final ArgumentMatcher written;

  /**
   * The first function that it has called with its arguments in order. The next is likely the same.
   */
  private @Nullable Function usualCallee;

  /** For the functions that a built-in calls from here. */
  private @Nullable ArgumentMatcher byPosition;

  /** The built-in methods of this name, by their owner. */
  private final Map<Builtin.Owner, Builtin> methods;

  /** {@code arguments} has the text of each bare name, and null for each value. */
  public CallSite(
      Interpreter interpreter, Site site, String name, List<@Nullable String> arguments) {
    this.interpreter = interpreter;
    this.site = site;
    this.name = name.intern();
    id = site.id();
    written = new ArgumentMatcher(arguments, true);
    methods = interpreter.methodsNamed(name);
  }

  public Thrown error(String key, Object... arguments) {
    return interpreter.error(site, Message.of(key, arguments));
  }

  /** The error for a built-in's argument of the wrong type. */
  public Thrown wrongType(String wanted, Object given) {
    return error(
        "void.run.wrong-type",
        UserText.quote(name),
        Message.of("void.wanted." + wanted),
        Values.typeOf(given));
  }

  /** The function that a variable holds. */
  public Function callee(Cell cell) {
    if (cell.value instanceof Function function) {
      return function;
    }
    throw noFunction(cell);
  }

  private Thrown noFunction(Cell cell) {
    return cell.exists()
        ? notAFunction(cell.get())
        : error("void.run.no-function", UserText.quote(name));
  }

  /** An Obj's own member hides a built-in one. Null if there is neither. */
  public @Nullable Function method(Object receiver) {
    if (receiver instanceof Obj obj) {
      Object member = obj.getNamed(name);
      if (member instanceof Function function) {
        return function;
      } else if (member != Undefined.VALUE) {
        throw notAFunction(member);
      }
    }
    return methods.get(Builtin.Owner.of(receiver));
  }

  private Thrown notAFunction(Object value) {
    return error(
        value instanceof Block ? "void.run.block-called" : "void.run.not-a-function",
        UserText.quote(name),
        Values.typeOf(value));
  }

  public Object call(Function callee, Object[] values) {
    return callee.call(this, arrange(callee, values), null, Undefined.VALUE);
  }

  /** A missing member gives undefined. */
  public Object callMethod(@Nullable Function callee, Object[] values, Object receiver) {
    return callee == null
        ? Undefined.VALUE
        : callee.call(this, arrange(callee, values), interpreter.me, receiver);
  }

  private @Nullable Object[] arrange(Function callee, Object[] values) {
    @Nullable Object[] arranged = written.arrange(callee.signature(), values, this);
    if (usualCallee == null && written.isAlwaysInOrder()) {
      usualCallee = callee;
    }
    return arranged;
  }

  public @Nullable Function usualCallee() {
    return usualCallee;
  }

  /** What a signature's error calls the function. */
  String nameFor(Signature signature, boolean isWritten) {
    return isWritten ? name : signature.name().isEmpty() ? "fun " : signature.name();
  }

  /** An argument that must be a Function or a Block. */
  public Action action(Object argument) {
    if (argument instanceof Action action) {
      return action;
    }
    throw wrongType("action", argument);
  }

  /** For a built-in: runs a Function with values by position, or a Block. */
  public Object invoke(Action action, Object... values) {
    return invoke(action, values, null, Undefined.VALUE);
  }

  /** The same with no values, and with a local variable. */
  public void invokeWith(Action action, Cell local, Object localValue) {
    invoke(action, NO_VALUES, local, localValue);
  }

  private Object invoke(Action action, Object[] values, @Nullable Cell local, Object localValue) {
    if (action instanceof Block block) {
      block.run(this, local, localValue);
      return Undefined.VALUE;
    }
    if (byPosition == null || byPosition.size() != values.length) {
      byPosition = new ArgumentMatcher(Collections.nCopies(values.length, null), false);
    }
    Function function = (Function) action;
    @Nullable Object[] arguments = byPosition.arrange(function.signature(), values, this);
    if (!(function instanceof Builtin)) {
      return function.call(this, arguments, local, localValue);
    }
    // A Vec that holds itself and `#call` makes built-ins call each other without end.
    interpreter.countCall(site);
    Object result = function.call(this, arguments, local, localValue);
    interpreter.scopes.calls--;
    return result;
  }
}
