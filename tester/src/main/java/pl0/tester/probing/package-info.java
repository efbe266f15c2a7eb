/** Finds a compiler's profile by giving it tiny programs. */
package pl0.tester.probing;
