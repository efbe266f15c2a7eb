/**
 * PL/0 as the rest of the tools see it: an implementation of {@code Language}. Start with {@link
 * Pl0Language}.
 */
package pl0.compiler.language;
