package pl0.vm;

/** Where a running program reads from. A call that throws leaves the machine at its read. */
public interface Input {
  /** The next integer, after any white space. Throws a {@link Fault} if there is none. */
  int readInteger();

  /** The next character's code point, or -1 at the end. */
  int readCharacter();

  /** Discards input up to and including the next line end. */
  void skipLine();
}
