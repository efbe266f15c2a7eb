/**
 * Debugs Void. The program runs on a thread of its own, which takes turns with the adapter's, and
 * goes back by running again. Start with {@link VoidTarget}.
 */
package pl0.dap.voidlang;
