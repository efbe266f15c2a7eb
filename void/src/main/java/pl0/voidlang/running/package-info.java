/** Runs a file, or the inputs of a prompt, on a console. Start with {@link VoidProgram}. */
package pl0.voidlang.running;
