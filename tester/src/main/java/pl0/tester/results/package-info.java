/** The outcome of a test, and the comparison of two outputs. */
package pl0.tester.results;
