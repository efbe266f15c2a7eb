package pl0.voidlang.jit;

/**
 * Code that can write itself as bytecode. Any other is called from the bytecode, and interprets
 * itself.
 */
public interface Translatable {
  /**
   * Writes what leaves the result on the JVM's stack, in whichever form is cheapest, and returns
   * that form.
   */
  Form translate(Translator out, Form wanted);

  /** False for a node with so many parts that it would not fit in a method. */
  default boolean isSmall() {
    return true;
  }

  /** True for a node whose translation is no longer than a call of it. */
  default boolean isLeaf() {
    return false;
  }
}
