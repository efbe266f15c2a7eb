package pl0.compiler.syntax;

/**
 * A node or a token of the lossless tree. Elements are immutable and know their width but not their
 * position, so that an edit can reuse all that it did not touch. {@link Syntax} adds positions.
 */
public abstract sealed class Element permits Node, Token {
  /** The parser mended or skipped a token here. */
  static final int REPAIRED = 1;

  /** A token here has a comment before it, or is spelt in a way that the core does not know. */
  static final int UNUSUAL = 2;

  /** A comment here may be addressed to the tools. */
  static final int DIRECTIVE = 4;

  /** The word {@code return} occurs here. */
  static final int RETURN = 8;

  /** A loop here is of the kind that can declare its own counter. */
  static final int COUNTER = 16;

  final int width;
  final byte flags;

  Element(int width, int flags) {
    this.width = width;
    this.flags = (byte) flags;
  }

  /** The length of its text, with the white space and comments before it. */
  public int width() {
    return width;
  }

  public boolean isRepaired() {
    return (flags & REPAIRED) != 0;
  }

  public boolean isUnusual() {
    return (flags & UNUSUAL) != 0;
  }

  public boolean hasDirective() {
    return (flags & DIRECTIVE) != 0;
  }

  public boolean mentionsReturn() {
    return (flags & RETURN) != 0;
  }

  public boolean mayDeclareCounter() {
    return (flags & COUNTER) != 0;
  }

  abstract void print(StringBuilder text);
}
