package pl0.voidlang.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl0.voidlang.values.Action;
import pl0.voidlang.values.Undefined;

/**
 * The stack of scopes. Each name has one {@link Cell} with its topmost value, so no lookup
 * searches. A new variable saves what its cell held in a log, and leaving the scope puts that back.
 *
 * <p>An exception leaves the scopes as they are, and whoever catches it unwinds them. So an
 * uncaught one still finds its call stack here.
 */
public final class Scopes {
  /** The library has a scope of its own, below that of the program. */
  public static final int MAIN = 1;

  /** Everything that a catcher must put back. */
  public record Mark(int depth, int logSize, int calls) {}

  /** A variable of some scope, hidden or not. */
  public record Variable(String name, Object value, int scope, boolean isHidden) {}

  /** What a cell held before a scope hid it. */
  private static final class Saved {
    Cell cell = new Cell("");
    @Nullable Object value;
    double number;
    int scope;
    boolean isDeclared;

    void take(Cell from) {
      // Storing a reference costs more than comparing one, and a place is mostly reused for one
      // name.
      if (cell != from) {
        cell = from;
      }
      if (value != from.value) {
        value = from.value;
      }
      number = from.number;
      scope = from.scope;
      isDeclared = from.isDeclared;
    }

    void putBack() {
      if (cell.value != value) {
        cell.value = value;
      }
      cell.number = number;
      cell.scope = scope;
      cell.isDeclared = isDeclared;
    }
  }

  private final Map<String, Cell> cells = new HashMap<>();

  /** Compiled code may still hold the value that has filled the heap, so some is set aside. */
  @SuppressWarnings("UnusedVariable") // It only takes up memory.
  private byte @Nullable [] reserve = new byte[2 << 20];

  private Saved[] log = {};
  private int logSize;

  /** For each scope, the ids of the site that opened it and of the call that led there. */
  private int[] openers = new int[64];

  private int[] callers = new int[64];
  private int depth;

  /** How many functions are running. */
  int calls;

  public Cell cell(String name) {
    Cell cell = cells.get(name);
    if (cell == null) {
      cell = new Cell(name);
      cells.put(name, cell);
    }
    return cell;
  }

  public int depth() {
    return depth;
  }

  public int calls() {
    return calls;
  }

  int openerOf(int scope) {
    return openers[scope];
  }

  int callerOf(int scope) {
    return callers[scope];
  }

  /** Pushes a scope, and returns what {@link #leave} needs. */
  public int enter(int opener) {
    if (++depth == openers.length) {
      openers = Arrays.copyOf(openers, 2 * depth);
      callers = Arrays.copyOf(callers, 2 * depth);
    }
    openers[depth] = opener;
    return logSize;
  }

  /** The same for a function or a Block. */
  public int enterFrom(int opener, int caller) {
    int start = enter(opener);
    callers[depth] = caller;
    return start;
  }

  public void leave(int logStart) {
    depth--;
    while (logSize > logStart) {
      log[--logSize].putBack();
    }
  }

  public void leaveCall(int logStart) {
    leave(logStart);
    calls--;
  }

  public Mark mark() {
    return new Mark(depth, logSize, calls);
  }

  public void unwindTo(Mark mark) {
    leave(mark.logSize);
    depth = mark.depth;
    calls = mark.calls;
  }

  /** After an error at the prompt. */
  public void unwindToMain() {
    while (logSize > 0 && log[logSize - 1].cell.scope > MAIN) {
      log[--logSize].putBack();
    }
    depth = MAIN;
    calls = 0;
  }

  /** {@code local #x = value} */
  public void declare(Cell cell, Object value) {
    createOnTop(cell, true);
    cell.set(value);
  }

  public void declareNum(Cell cell, double number) {
    createOnTop(cell, true);
    cell.set(number);
  }

  /** {@code #x = value} */
  public void assign(Cell cell, Object value) {
    if (value == Undefined.VALUE && !cell.isDeclared) {
      // An assignment creates a variable only where there is none, so this one hides no other.
      cell.set(Cell.ABSENT);
      return;
    }
    if (!cell.exists()) {
      createOnTop(cell, false);
    }
    cell.set(value);
  }

  public void assignNum(Cell cell, double number) {
    if (!cell.exists()) {
      createOnTop(cell, false);
    }
    cell.set(number);
  }

  private void createOnTop(Cell cell, boolean isDeclared) {
    if (cell.scope != depth) {
      if (logSize == log.length) {
        growLog();
      }
      log[logSize++].take(cell);
      cell.scope = depth;
    }
    cell.isDeclared = isDeclared;
  }

  private void growLog() {
    Saved[] larger = Arrays.copyOf(log, 2 * log.length + 64);
    for (int i = log.length; i < larger.length; i++) {
      larger[i] = new Saved();
    }
    log = larger;
  }

  /** Lets go of every value, to have memory for saying that it ran out. */
  public void forgetValues() {
    reserve = null;
    for (Saved saved : log) {
      saved.value = Cell.ABSENT;
    }
    for (Cell cell : cells.values()) {
      if (!(cell.value instanceof Action)) {
        cell.set(Cell.ABSENT);
      }
    }
  }

  // What follows is for the debugger and the prompt.

  /** The variables of the program's scopes up to a depth, the newest first. */
  public List<Variable> variables(int topScope) {
    List<Variable> variables = new ArrayList<>();
    Map<Cell, Saved> hidden = new HashMap<>();
    Set<Cell> seen = new HashSet<>();
    for (int i = logSize - 1; i >= 0; i--) {
      Cell cell = log[i].cell;
      // What one entry saved is the variable that the entry before it made.
      Saved state = hidden.put(cell, log[i]);
      if (state == null) {
        state = new Saved();
        state.take(cell);
      }
      if (state.scope <= topScope && state.scope >= MAIN && state.value != Cell.ABSENT) {
        variables.add(
            new Variable(
                cell.name,
                state.value == null ? (Object) state.number : state.value,
                state.scope,
                !seen.add(cell)));
      }
    }
    return variables;
  }

  /** Does some work with the variables that a lower scope sees. What it assigns to them stays. */
  public <T> T asSeenFrom(int scope, Supplier<T> work) {
    int top = logSize;
    int lowest = top;
    while (lowest > 0 && log[lowest - 1].cell.scope > scope) {
      swap(--lowest);
    }
    try {
      return work.get();
    } finally {
      while (lowest < top) {
        swap(lowest++);
      }
    }
  }

  private void swap(int index) {
    Saved current = new Saved();
    current.take(log[index].cell);
    log[index].putBack();
    log[index] = current;
  }

  /**
   * Returns an action that gives each cell its present value again, and says whether one had
   * another.
   */
  public BooleanSupplier undoingAssignments() {
    List<Saved> states = new ArrayList<>();
    for (Cell cell : cells.values()) {
      states.add(new Saved());
      states.get(states.size() - 1).take(cell);
    }
    return () -> {
      boolean hasChanged = false;
      for (Saved state : states) {
        hasChanged |=
            state.value != state.cell.value || Double.compare(state.number, state.cell.number) != 0;
        state.putBack();
      }
      return hasChanged;
    };
  }
}
