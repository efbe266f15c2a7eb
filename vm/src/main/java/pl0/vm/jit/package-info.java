/**
 * The just-in-time compiler, from P-code to JVM bytecode. Start with {@link CompiledRun}, then
 * {@link Translator}.
 */
package pl0.vm.jit;
