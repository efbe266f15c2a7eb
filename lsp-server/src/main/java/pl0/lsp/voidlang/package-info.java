/** Void's editor features, in offsets and plain records. Start with {@link VoidFeatures}. */
package pl0.lsp.voidlang;
