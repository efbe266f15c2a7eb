/**
 * Turns any text into a lossless tree and its errors. Start with {@link NodeKind}, which gives the
 * grammar, then {@link Parser}.
 */
package pl0.voidlang.syntax;
