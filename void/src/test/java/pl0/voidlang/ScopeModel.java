package pl0.voidlang;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Void's scopes as the language describes them: a stack of tables, searched from the top. */
final class ScopeModel {
  static final Object UNDEFINED = Optional.empty();

  static final class Thrown extends RuntimeException {
    final Object value;

    Thrown(Object value) {
      super(null, null, false, false);
      this.value = value;
    }
  }

  /** {@code goal} is the call in whose text the {@code return} stands. */
  static final class Returned extends RuntimeException {
    final Object goal;
    final Object value;

    Returned(Object goal, Object value) {
      super(null, null, false, false);
      this.goal = goal;
      this.value = value;
    }
  }

  private record Scope(String name, Map<String, Object> variables, Set<String> declared) {}

  final StringBuilder output = new StringBuilder();
  private final Deque<Scope> scopes = new ArrayDeque<>();

  Object inScope(String name, Supplier<Object> body) {
    scopes.push(new Scope(name, new HashMap<>(), new HashSet<>()));
    try {
      return body.get();
    } finally {
      scopes.pop();
    }
  }

  private Optional<Scope> owner(String name) {
    return scopes.stream().filter(scope -> scope.variables.containsKey(name)).findFirst();
  }

  Object read(String name) {
    return owner(name).map(scope -> scope.variables.get(name)).orElse(UNDEFINED);
  }

  Object assign(String name, Object value) {
    Scope scope = owner(name).orElse(scopes.element());
    if (value.equals(UNDEFINED) && !scope.declared.contains(name)) {
      scope.variables.remove(name);
    } else {
      scope.variables.put(name, value);
    }
    return value;
  }

  Object declare(String name, Object value) {
    scopes.element().declared.add(name);
    scopes.element().variables.put(name, value);
    return value;
  }

  String stackTrace() {
    return scopes.stream().map(Scope::name).collect(Collectors.joining("|", "(", ")"));
  }

  Object print(Object value) {
    output.append(text(value)).append('\n');
    return UNDEFINED;
  }

  /** The generated programs have only whole numbers, and no Str that spells one. */
  static String text(Object value) {
    if (value instanceof Double number) {
      return number.isNaN() ? "NaN" : Long.toString(number.longValue());
    }
    return value instanceof Boolean bool
        ? (bool ? "True" : "False")
        : value.equals(UNDEFINED) ? "undefined" : (String) value;
  }

  static double number(Object value) {
    return value instanceof Double number
        ? number
        : value instanceof Boolean bool ? (bool ? 1 : 0) : Double.NaN;
  }

  static boolean truth(Object value) {
    return value instanceof String || Math.abs(number(value)) > 0;
  }
}
