/**
 * Lays out a whole file, or the line that is being typed. Start with {@link Layout}, whose rules
 * both use.
 */
package pl0.compiler.format;
