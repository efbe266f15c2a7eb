/**
 * {@code pl0 test}: programs against their expected output, and a student's compiler against ours.
 */
package pl0.cli.testing;
