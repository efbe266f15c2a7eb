/** Finds what is sure to go wrong in a run. In doubt it stays silent. Start with {@link Linter}. */
package pl0.voidlang.lint;
