package pl0.compiler.lint;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import pl0.compiler.names.Symbol;

/**
 * What running a statement or a procedure may do, its calls included. Where that is not known, as
 * for a call further down, the worst is assumed, so that a lint stays silent rather than guess.
 */
final class Effects {
  /**
   * Beyond this, a procedure counts as writing everything, which keeps long chains of calls cheap.
   */
  private static final int MOST_VARIABLES = 200;

  /** The variables that it may change. */
  Set<Symbol> writes = new HashSet<>();

  /**
   * Those that it may give a fresh value. {@code x := 0} counts, and {@code x := x + 1} does not.
   */
  Set<Symbol> initialises = new HashSet<>();

  /** It may also set any variable of this level or a lower one. */
  int writesAllUpTo = -1;

  boolean mayEndProgram;
  boolean readsInput;

  /** For a procedure: a call of it is not known to come back, since every path may exit or loop. */
  boolean mayNeverReturn;

  /** For a statement: it may return, or break out of the loop around it. */
  boolean mayReturn;

  boolean mayBreak;

  /** For a statement: it holds a break or a continue, of any loop. */
  boolean jumps;

  /** For a statement: it holds an output statement. */
  boolean prints;

  /** For a statement: it may set the result, or keep the routine from getting to its end. */
  boolean mayDecideOutcome;

  /** For a statement: it may call the procedure that it is in, and so do whatever that does. */
  boolean callsItself;

  /** For a procedure: the outer variables that every call reads before it can have set them. */
  Set<Symbol> readsFirst = new LinkedHashSet<>();

  /**
   * For a procedure: what every call of it calls, of the procedures whose effects were not known
   * yet.
   */
  Set<Symbol> certainCalls = new HashSet<>();

  static Effects unknown(Symbol callee) {
    Effects effects = new Effects();
    effects.writesAllUpTo = callee.level();
    effects.mayEndProgram = true;
    effects.mayNeverReturn = true;
    effects.certainCalls.add(callee);
    return effects;
  }

  void add(Effects other) {
    writes.addAll(other.writes);
    initialises.addAll(other.initialises);
    writesAllUpTo = Math.max(writesAllUpTo, other.writesAllUpTo);
    mayEndProgram |= other.mayEndProgram;
    readsInput |= other.readsInput;
  }

  /** Adds those of a statement inside this one, except for {@link #mayBreak}. */
  void addInner(Effects inner) {
    add(inner);
    mayReturn |= inner.mayReturn;
    callsItself |= inner.callsItself;
    jumps |= inner.jumps;
    prints |= inner.prints;
    mayDecideOutcome |= inner.mayDecideOutcome;
  }

  boolean mayWrite(Symbol variable) {
    return variable.level() <= writesAllUpTo || writes.contains(variable);
  }

  /** Leaves only what the callers of a procedure can notice. */
  void hideLocalsOf(Symbol procedure) {
    writes.removeIf(variable -> variable.level() > procedure.level());
    initialises.retainAll(writes);
    writesAllUpTo = Math.min(writesAllUpTo, procedure.level());
    mayReturn = false;
    certainCalls.removeIf(callee -> callee.level() > procedure.level() || callee.equals(procedure));
    if (writes.size() > MOST_VARIABLES) {
      writesAllUpTo = procedure.level();
      writes.clear();
      initialises.clear();
    }
    if (readsFirst.size() > MOST_VARIABLES) {
      readsFirst.clear();
    }
  }

  /** Makes it take less memory. After this it cannot be changed. */
  Effects compacted() {
    writes = Set.copyOf(writes);
    initialises = Set.copyOf(initialises);
    certainCalls = Set.copyOf(certainCalls);
    // With more than one, their order counts.
    readsFirst = readsFirst.size() > 1 ? readsFirst : Set.copyOf(readsFirst);
    return this;
  }

  boolean isLike(Effects other) {
    return this == other
        || (writes.equals(other.writes)
            && initialises.equals(other.initialises)
            && writesAllUpTo == other.writesAllUpTo
            && mayEndProgram == other.mayEndProgram
            && mayNeverReturn == other.mayNeverReturn
            && readsInput == other.readsInput
            && certainCalls.equals(other.certainCalls)
            && List.copyOf(readsFirst).equals(List.copyOf(other.readsFirst)));
  }
}
