/**
 * Words for the user, kept as keys and arguments until they are shown. Start with {@link Message}.
 */
package pl0.base.messages;
