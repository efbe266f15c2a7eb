/** Runs a file at the terminal: load it, run it, report how it ended. Start with {@link Runner}. */
package pl0.cli.running;
