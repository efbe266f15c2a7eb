/**
 * What an editor can ask of a language, in offsets and plain records. Start with {@link
 * EditorFeatures}.
 */
package pl0.lsp.features;
