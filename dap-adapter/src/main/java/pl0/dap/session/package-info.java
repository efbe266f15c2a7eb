/**
 * Stepping forwards and backwards in any language. Start with {@link DebugTarget}, then {@link
 * Debugger}.
 */
package pl0.dap.session;
