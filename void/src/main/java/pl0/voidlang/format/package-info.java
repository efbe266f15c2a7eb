/** Lays a program out. {@link Layout} has the rules, for the formatter and for typing alike. */
package pl0.voidlang.format;
