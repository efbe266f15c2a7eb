/** Void's prompt, on a terminal or from a pipe. Start with {@link Prompt}. */
package pl0.cli.prompt;
