package pl0.voidlang.runtime;

import org.jspecify.annotations.Nullable;
import pl0.voidlang.values.Values;

/**
 * A piece of a program, ready to run. It can be asked for its result in four ways, and each kind
 * overrides those that it can answer more cheaply than by making a value.
 */
public abstract class Code {
  protected final Interpreter interpreter;

  protected Code(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  /** A translation is only asked in the form that it was made for, and so may lack this. */
  public abstract Object value();

  /**
   * Its value if that is a Num, unboxed. For any other it gives NaN, and the caller must then take
   * the value from {@link Interpreter#takeOther}.
   */
  public double number() {
    return interpreter.unbox(value());
  }

  public boolean isTrue() {
    return Values.toBool(value());
  }

  /** Runs it as a statement. The result is null, unless a {@code return} gives the function's. */
  public @Nullable Object execute() {
    value();
    return null;
  }
}
