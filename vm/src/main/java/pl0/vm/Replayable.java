package pl0.vm;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A machine that a {@link Timeline} can stop, save and restore. A step that fails changes nothing.
 */
public interface Replayable {
  /** The index of the next instruction. */
  int p();

  /** The highest cell in use. */
  int t();

  int cell(int address);

  void setCell(int address, int value);

  /** How many calls are in progress. */
  int depth();

  /** How many instructions have been executed. */
  long steps();

  boolean isFinished();

  int exitStatus();

  void setTraps(BitSet indices);

  boolean isAtTrap();

  /** Runs at most {@code budget} instructions. */
  void run(long budget);

  /** The same, but it stops before one that has a trap. */
  void runToTrap(long budget);

  MachineSnapshot snapshot(@Nullable MachineSnapshot earlier);

  void restore(MachineSnapshot snapshot);
}
