package pl0.voidlang.values;

/** A Function or a Block. Its {@code toString} is its Str. */
public abstract class Action {
  public abstract boolean isBlock();
}
