/** The list of all errors and lints of PL/0, with their codes. See {@link Problem}. */
package pl0.compiler.diagnostics;
