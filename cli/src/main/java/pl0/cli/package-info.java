/**
 * The command line. Start with {@link Main}, which picks a command and turns its errors into a
 * status.
 */
package pl0.cli;
