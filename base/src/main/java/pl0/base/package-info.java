/**
 * What any language needs. Nothing here knows PL/0 or a protocol. Start with the package {@code
 * language}, which says what a language must offer.
 */
package pl0.base;
