/**
 * What the commands, the server and the debugger ask of a language. Start with {@link Language},
 * then {@link Snapshot}.
 */
package pl0.base.language;
