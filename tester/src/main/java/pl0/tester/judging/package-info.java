/** Decides whether a compiler treats a program rightly, and groups its failures into bugs. */
package pl0.tester.judging;
