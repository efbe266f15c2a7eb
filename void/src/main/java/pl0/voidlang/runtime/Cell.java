package pl0.voidlang.runtime;

import org.jspecify.annotations.Nullable;
import pl0.voidlang.values.Undefined;

/** The current value of one name. Reading a variable is reading its cell. */
public final class Cell {
  /** The value of a name that no scope has. */
  static final Object ABSENT = new Object();

  public final String name;

  /** Its value if that is a Num, and otherwise NaN. */
  double number = Double.NaN;

  /** Null for a Num, which is not boxed. */
  @Nullable Object value = ABSENT;

  /** The depth of the scope that it belongs to. */
  int scope = -1;

  /** Whether {@code local}, a parameter or the like made it. Assigning undefined then keeps it. */
  boolean isDeclared;

  /** See {@link Code#number}. */
  public double numberOr(Interpreter interpreter) {
    return Double.isNaN(number) ? interpreter.unbox(get()) : number;
  }

  public Cell(String name) {
    this.name = name;
  }

  public boolean exists() {
    return value != ABSENT;
  }

  public Object get() {
    return value == null ? (Object) number : value == ABSENT ? Undefined.VALUE : value;
  }

  public void set(Object newValue) {
    if (newValue instanceof Double newNumber) {
      set(newNumber.doubleValue());
    } else {
      number = Double.NaN;
      value = newValue;
    }
  }

  void set(double newNumber) {
    number = newNumber;
    value = null;
  }
}
