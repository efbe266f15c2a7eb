package pl0.dap.session;

import org.jspecify.annotations.Nullable;

/**
 * A run or a step in progress. It is done in short pieces, so that requests are answered in
 * between.
 */
interface Move {
  /**
   * Does a millisecond or so of work. Returns null if the move goes on, or if the program ended.
   */
  @Nullable Stop advance();

  /** Leaves the run at a place where it is right to stop. */
  default void interrupt() {}
}
