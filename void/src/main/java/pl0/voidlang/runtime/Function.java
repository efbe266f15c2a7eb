package pl0.voidlang.runtime;

import org.jspecify.annotations.Nullable;
import pl0.voidlang.signatures.Signature;
import pl0.voidlang.values.Action;

/** A Function: the program's own, or a built-in. */
public abstract class Function extends Action {
  public abstract Signature signature();

  /**
   * Runs it.
   *
   * @param arguments one for each parameter; null where it takes its default
   * @param local a variable to create for the call, such as {@code #me}
   * @param localValue its value, which for a built-in method is the receiver
   */
  abstract Object call(
      CallSite site, @Nullable Object[] arguments, @Nullable Cell local, Object localValue);

  @Override
  public boolean isBlock() {
    return false;
  }

  @Override
  public String toString() {
    return signature().name().isEmpty() ? "fun" : "fun " + signature().name();
  }
}
