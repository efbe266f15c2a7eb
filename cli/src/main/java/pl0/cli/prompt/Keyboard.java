package pl0.cli.prompt;

import org.jspecify.annotations.Nullable;

/** Where the prompt's lines come from. Each method gives null at the end. */
interface Keyboard {
  /** The user has dropped the input that they were typing. */
  final class Cancelled extends RuntimeException {}

  /** The next line of an input, of which {@code soFar} has been read. */
  @Nullable String readCode(CharSequence soFar);

  /** For the program's {@code input}. */
  @Nullable String readData();

  /** Whether to wait for the line after a complete input, in case that brings an {@code else}. */
  boolean waitsAfter(String input);
}
