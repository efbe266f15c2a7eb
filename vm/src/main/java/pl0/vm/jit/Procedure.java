package pl0.vm.jit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A procedure as {@link ProgramStructure} finds it in P-code. */
final class Procedure {
  /** The address of its {@code int}. */
  final int start;

  final int frameSize;
  final @Nullable Procedure parent;

  /** The instructions that can run, in order, without the {@code int}. */
  final List<Integer> body = new ArrayList<>();

  /** The addresses of the calls in its body, in order. */
  final List<Integer> calls = new ArrayList<>();

  /** How many instructions call it. */
  int callerCount;

  /**
   * By offset: the cells that {@code lod} and {@code sto} name, and of those the ones that nested
   * procedures do.
   */
  final NavigableSet<Integer> cells = new TreeSet<>();

  final Set<Integer> sharedCells = new HashSet<>();

  /**
   * The cells whose address is taken. They live in memory, at the place that the interpreter gives
   * them.
   */
  final NavigableSet<Integer> addressedCells = new TreeSet<>();

  /** Negative until a return is found. */
  int parameters = -1;

  int results;

  /** Whether it may call itself, directly or not. In doubt, this is true. */
  boolean isRecursive;

  /** Whether a nested procedure needs its base, to reach a cell in memory. */
  boolean sharesBase;

  /** Its body, cut into pieces that each fit in a method. Most have one. */
  List<List<Integer>> pieces = List.of();

  Procedure(int start, int frameSize, @Nullable Procedure parent) {
    this.start = start;
    this.frameSize = frameSize;
    this.parent = parent;
  }

  Procedure outer(int levels) {
    Procedure outer = this;
    for (int i = 0; i < levels; i++) {
      Unsupported.unless(outer.parent != null, "a level leads beyond main");
      outer = requireNonNull(outer.parent);
    }
    return outer;
  }

  boolean isMain() {
    return parent == null;
  }

  /** Whether {@link ActiveCalls} must hear of its calls: to tell them apart, or to notice depth. */
  boolean notesCalls() {
    return calls.size() > 1 || isRecursive;
  }

  boolean isInMemory(int offset) {
    return addressedCells.contains(offset);
  }

  /** Pieces share no locals, so a procedure that is cut keeps all its cells in fields. */
  boolean isInField(int offset) {
    return !isInMemory(offset) && (sharedCells.contains(offset) || pieces.size() > 1);
  }
}
