/**
 * The PL/0 front end. Start with {@link Analysis}, which runs the stages. The other classes here
 * review and reword the errors that the stages found.
 */
package pl0.compiler;
