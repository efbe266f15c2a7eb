/**
 * Binding: matches each name with its declaration, and reduces the tree to a few kinds of
 * statement. Start with {@link Binder}.
 */
package pl0.compiler.names;
