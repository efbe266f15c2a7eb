package pl0.voidlang.runtime;

import pl0.base.text.Span;

/**
 * A place in the source where something can happen: a statement, a call, or the start of a scope.
 *
 * @param id its index among the interpreter's sites
 * @param name for a scope, what a stack trace calls it
 */
public record Site(int id, Kind kind, Span span, String name) {
  public enum Kind {
    STATEMENT,
    /** The scope of a function, or of the program. */
    FUNCTION,
    /** The scope of a Block that is passed as a value. */
    BLOCK,
    /** The scope of a {@code try}'s body. */
    TRY,
    OTHER
  }
}
