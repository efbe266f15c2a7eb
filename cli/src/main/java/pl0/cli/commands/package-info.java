/** One class for each command, with its options. Start with {@link RunCommand}, which is short. */
package pl0.cli.commands;
