package pl0.compiler.lint;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import pl0.compiler.names.Symbol;

/** The variables that the statements just before have set to 0. */
final class Zeros {
  private final Set<Symbol> variables = new HashSet<>();

  /** Until this is set, zeros from before the code at hand would still count. */
  private boolean wasCleared;

  /** The divisors at which such a zero would have counted. */
  private final Set<Symbol> earlyDivisors = new HashSet<>();

  void clear() {
    variables.clear();
    wasCleared = true;
  }

  void set(Symbol variable, boolean isZero) {
    if (isZero) {
      variables.add(variable);
    } else {
      variables.remove(variable);
    }
  }

  boolean isZeroDivisor(Symbol variable) {
    if (!wasCleared) {
      earlyDivisors.add(variable);
    }
    return variables.contains(variable);
  }

  /** Whether code that was checked on its own might divide by one of these. */
  boolean mayAffect(Zeros later) {
    return !Collections.disjoint(variables, later.earlyDivisors);
  }

  /** Goes past such code, which may change these variables. */
  void pass(Zeros later, Set<Symbol> changed) {
    if (!wasCleared) {
      earlyDivisors.addAll(later.earlyDivisors);
    }
    if (later.wasCleared) {
      clear();
    }
    variables.removeAll(changed);
    variables.addAll(later.variables);
  }
}
