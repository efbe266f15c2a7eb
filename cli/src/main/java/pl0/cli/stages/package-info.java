/**
 * Prints a compiler's stages: the tree as text or a picture, and the symbols. Start with {@link
 * AstText}.
 */
package pl0.cli.stages;
