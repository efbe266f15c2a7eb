/** What can be wrong with a program, where, and how to mend it. Start with {@link Diagnostic}. */
package pl0.base.diagnostics;
