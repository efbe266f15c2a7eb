/**
 * A program that can run, its input and output, and how its run ended. Start with {@link Program}.
 */
package pl0.base.running;
