package pl0.vm;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A machine's state. It shares unchanged pages with an earlier one, so deep stacks stay cheap. */
public final class MachineSnapshot {
  private static final int PAGE_CELLS = 1 << 12;

  /** {@code more} is whatever else a machine keeps outside its stack. */
  public record Registers(int p, int b, int t, int depth, long steps, List<Integer> more) {}

  private final Registers registers;
  private final int[][] pages;
  private int copiedCells;

  public MachineSnapshot(
      Registers registers, int[] stack, int cells, @Nullable MachineSnapshot earlier) {
    this.registers = registers;
    pages = new int[(cells + PAGE_CELLS - 1) / PAGE_CELLS][];
    for (int page = 0; page < pages.length; page++) {
      int from = page * PAGE_CELLS;
      int to = Math.min(cells, from + PAGE_CELLS);
      int[] old = earlier != null && page < earlier.pages.length ? earlier.pages[page] : null;
      pages[page] =
          old != null && Arrays.equals(old, 0, old.length, stack, from, to)
              ? old
              : Arrays.copyOfRange(stack, from, to);
      copiedCells += pages[page] == old ? 0 : to - from;
    }
  }

  /** How many cells were on pages that had changed when it was taken. */
  int copiedCells() {
    return copiedCells;
  }

  public Registers registers() {
    return registers;
  }

  public void copyCellsTo(int[] stack) {
    for (int page = 0; page < pages.length; page++) {
      System.arraycopy(pages[page], 0, stack, page * PAGE_CELLS, pages[page].length);
    }
  }

  /** The memory that this one holds beyond what an earlier one does. */
  long bytesBeyond(@Nullable MachineSnapshot earlier) {
    long cells = pages.length;
    for (int page = 0; page < pages.length; page++) {
      boolean isShared =
          earlier != null && page < earlier.pages.length && earlier.pages[page] == pages[page];
      cells += isShared ? 0 : pages[page].length;
    }
    return cells * Integer.BYTES;
  }
}
