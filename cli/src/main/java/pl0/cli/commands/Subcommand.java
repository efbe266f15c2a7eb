package pl0.cli.commands;

import pl0.cli.io.Streams;

/** A command whose options picocli has filled in. */
interface Subcommand {
  /** Does the work, and returns the exit status. */
  int run(Streams streams);
}
