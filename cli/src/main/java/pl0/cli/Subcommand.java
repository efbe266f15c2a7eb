package pl0.cli;

import pl0.compiler.text.UnreadableFile;

/** A command whose options picocli has filled in. */
interface Subcommand {
  /** Does the work, and returns the exit status. */
  int run(Streams streams) throws UnreadableFile;
}
