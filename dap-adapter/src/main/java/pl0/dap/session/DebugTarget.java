package pl0.dap.session;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.Message;
import pl0.base.messages.UserError;

/**
 * One run of a {@link Debuggee}, which can go forward and back. A step that cannot be made throws
 * {@link InputNeeded} or {@link Failed}, and leaves the run where it was.
 */
public interface DebugTarget {
  /** A read must wait for the user. {@code complaint} says what was wrong with their last input. */
  final class InputNeeded extends RuntimeException {
    public final @Nullable String variable;
    public final boolean wantsNumber;
    public final @Nullable Message complaint;

    public InputNeeded(
        @Nullable String variable, boolean wantsNumber, @Nullable Message complaint) {
      this.variable = variable;
      this.wantsNumber = wantsNumber;
      this.complaint = complaint;
    }
  }

  /**
   * A run-time error, with the id of its kind, its place in the text and the exit status that it
   * gives.
   */
  final class Failed extends UserError {
    final String id;
    final int offset;
    final int status;

    public Failed(String id, Message description, int offset, int status) {
      super(description);
      this.id = id;
      this.offset = offset;
      this.status = status;
    }
  }

  /** How many steps the run has made to get here. */
  long steps();

  /** The most steps that it has ever made. */
  long furthest();

  /** Where the next step is. */
  int address();

  /** How many calls are in progress. */
  int depth();

  /** Null while the run goes on. */
  @Nullable Integer exitStatus();

  /**
   * Marks addresses for stopping. A goal need not stop the run inside more than {@code maxDepth}
   * calls.
   */
  void setTraps(BitSet breakpoints, BitSet goals, int maxDepth);

  boolean isAtTrap();

  /** Makes one step, even from a trap. */
  void step();

  /** Runs until a trap (an address marked for stopping), the given step or the end. */
  void runToTrap(long limit);

  /** What a slider over the run needs: where it stands, and how far it is known to go. */
  record Progress(long step, long lastStep, boolean isWhole) {}

  /** Null if going to a moment would take too long for a slider. */
  default @Nullable Progress progress() {
    return null;
  }

  /** Goes to any step that the run has reached before, or that {@link #progress} names. */
  void seek(long step);

  /**
   * Whether going back starts the run again, so that few long replays are cheaper than many short
   * ones.
   */
  default boolean seeksFromStart() {
    return false;
  }

  /**
   * The addresses at which the run may be back at a depth, so that a call can run at full speed.
   */
  BitSet returnPoints(int depth);

  /** A page of the call stack, innermost first. */
  List<Frame> frames(int skipped, int count);

  default int frameCount() {
    return depth() + 1;
  }

  /** Frees what the run holds. */
  default void close() {}

  default Frame innermost() {
    return frames(0, 1).get(0);
  }

  /** Null ends the input. */
  void provideInput(@Nullable String line);

  /** The id under which a value can get a data breakpoint; null if it cannot. */
  default @Nullable String watch(Value value) {
    return null;
  }

  /** What the Stack Machine view draws. */
  default @Nullable Object picture() {
    return null;
  }
}
