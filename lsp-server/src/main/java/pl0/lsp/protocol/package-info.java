/**
 * The Language Server Protocol, translated into calls on the features. It knows no language. Start
 * with {@link Handlers}, then {@link Session}.
 */
package pl0.lsp.protocol;
