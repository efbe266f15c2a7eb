/**
 * The editor features of PL/0, one class for each. Start with {@link Pl0Features}, which lists
 * them.
 */
package pl0.lsp.pl0;
