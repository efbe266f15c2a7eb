/**
 * Debugging PL/0 on the P-code machine: its frames, variables and breakpoints. Start with {@link
 * Pl0Target}.
 */
package pl0.dap.pl0;
