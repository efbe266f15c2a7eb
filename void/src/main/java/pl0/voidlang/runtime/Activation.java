package pl0.voidlang.runtime;

/**
 * One call of a function, as the goal of a {@code return} that stands in a Block or an expression.
 */
public final class Activation {
  /** A {@code return} on its way out. */
  public static final class Leave extends RuntimeException {
    public final Activation goal;
    public final Object value;

    public Leave(Activation goal, Object value) {
      super(null, null, false, false);
      this.goal = goal;
      this.value = value;
    }
  }

  boolean hasEnded;

  public boolean hasEnded() {
    return hasEnded;
  }
}
