package pl0.voidlang.runtime;

import org.jspecify.annotations.Nullable;

/** The surroundings of a run: a console, a prompt or a debugger. */
public interface Host {
  void print(String line);

  /** Null at the end of the input. */
  @Nullable String readLine(Site site);

  /**
   * Called before each statement and at each function's start, if the code was built with steps.
   */
  void step(Site site);

  default void beforeThrow(Thrown thrown) {}
}
