/**
 * The Debug Adapter Protocol, translated into calls on the session. It knows no language. Start
 * with {@link DebugSession}.
 */
package pl0.dap.protocol;
