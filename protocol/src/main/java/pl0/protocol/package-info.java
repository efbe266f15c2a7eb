/**
 * What the server and the debug adapter share: message framing, URIs and the log. Start with {@link
 * MessageReader}.
 */
package pl0.protocol;
