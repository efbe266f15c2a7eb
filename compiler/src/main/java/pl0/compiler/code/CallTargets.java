package pl0.compiler.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Symbol;

/** Where calls go, for the procedures that are in scope while code is generated. */
final class CallTargets {
  /** A procedure's two ways in: its {@code jmp}, and its {@code int}. */
  record Entrances(Emitter.Label entry, Emitter.Label start) {}

  private final List<Map<String, Entrances>> byLevel = new ArrayList<>();

  void enterScope() {
    byLevel.add(new HashMap<>());
  }

  void leaveScope() {
    byLevel.remove(byLevel.size() - 1);
  }

  Entrances of(Symbol callee) {
    Map<String, Entrances> scope = byLevel.get(callee.level());
    Entrances entrances = scope.get(callee.name());
    if (entrances == null) {
      entrances = unreachable();
      scope.put(callee.name(), entrances);
    }
    return entrances;
  }

  /** For main, and for a procedure whose name is missing or taken. */
  static Entrances unreachable() {
    return new Entrances(new Emitter.Label(), new Emitter.Label());
  }

  /** Wirth's compiler knows only the jmp of a procedure whose nested ones it is still compiling. */
  Emitter.Label target(Symbol callee, LocatedRoutine caller) {
    boolean isFromNested =
        caller.level() > callee.level() + 1
            && callee.equals(caller.environment().scopeAt(callee.level() + 1).owner());
    return isFromNested ? of(callee).entry : of(callee).start;
  }
}
