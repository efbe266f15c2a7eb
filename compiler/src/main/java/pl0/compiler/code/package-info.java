/**
 * Generates P-code and HTW bytecode, and maps each instruction back to its source. Start with
 * {@link CodeGenerator}.
 */
package pl0.compiler.code;
