/** Each course's PL/0, as a set of features. Start with {@link Feature}, then {@link Dialect}. */
package pl0.compiler.dialect;
