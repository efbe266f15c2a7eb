/** Writes programs that catch the mistakes of a student's compiler, and shrinks those that do. */
package pl0.tester.generating;
