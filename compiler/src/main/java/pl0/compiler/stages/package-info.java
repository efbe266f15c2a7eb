/**
 * The tokens and the abstract tree that students compare with their own. Start with {@link
 * AstBuilder}.
 */
package pl0.compiler.stages;
