/** Warnings about programs that are valid but probably wrong. Start with {@link Lints}. */
package pl0.compiler.lint;
