/**
 * Text to tokens to a tree, whatever mistakes the text has. Read {@link Lexer}, {@link Parser} and
 * {@link StatementGrammar} first, and leave {@link Recovery} for last.
 */
package pl0.compiler.syntax;
