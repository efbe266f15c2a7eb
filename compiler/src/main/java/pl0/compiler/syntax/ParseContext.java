package pl0.compiler.syntax;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The constructs that are open at the parser's position, innermost first. */
record ParseContext(ParseContext.Kind kind, @Nullable ParseContext outer, int depth) {
  static final ParseContext MAIN = new ParseContext(Kind.MAIN, null, 0);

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

  ParseContext enter(Kind inner) {
    return new ParseContext(inner, this, depth + 1);
  }

  /**
   * Whether the construct may end with its statement, so that what follows is up to the outer one.
   */
  boolean endsWithStatement() {
    return kind == Kind.THEN_BRANCH || kind == Kind.ELSE_BRANCH || kind == Kind.LOOP_BODY;
  }

  /** The innermost construct that does not end with its statement. */
  ParseContext enclosingList() {
    ParseContext context = this;
    while (context.endsWithStatement()) {
      context = context.parent();
    }
    return context;
  }

  ParseContext parent() {
    return requireNonNull(outer);
  }
}
