/**
 * The bytecode of HTW Dresden: reading, verifying and running it. Start with {@link Cl0Program}.
 */
package pl0.vm.cl0;
