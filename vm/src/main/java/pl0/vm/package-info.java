/**
 * Wirth's P-code machine, and going back in time. It knows no source text. Start with {@link
 * Opcode}, then {@link Machine}.
 */
package pl0.vm;
