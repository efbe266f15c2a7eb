/** Chooses between the interpreter and the JIT compiler for a run. Start with {@link Execution}. */
package pl0.vm.engine;
