/**
 * Runs P-code and bytecode, and tells a run's errors in terms of the user's file. Start with {@link
 * Executable}.
 */
package pl0.compiler.running;
