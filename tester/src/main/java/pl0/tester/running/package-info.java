/** Gives a program to a compiler as its profile says, and reads what comes back. */
package pl0.tester.running;
