package pl0.compiler.syntax;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The constructs that are open at the parser's position, innermost first. */
record Context(Context.Kind kind, @Nullable Context outer, int depth) {
  static final Context MAIN = new Context(Kind.MAIN, null, 0);

  enum Kind {
    MAIN,
    PROCEDURE,
    COMPOUND,
    REPEAT,
    CASE,
    THEN_BRANCH,
    ELSE_BRANCH,
    LOOP_BODY
  }

  Context enter(Kind inner) {
    return new Context(inner, this, depth + 1);
  }

  /**
   * Whether the construct may end with its statement, so that what follows is up to the outer one.
   */
  boolean endsWithStatement() {
    return kind == Kind.THEN_BRANCH || kind == Kind.ELSE_BRANCH || kind == Kind.LOOP_BODY;
  }

  Context parent() {
    return requireNonNull(outer);
  }
}
