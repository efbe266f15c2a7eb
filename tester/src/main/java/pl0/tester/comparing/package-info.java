/** Sets the code of a student's compiler beside ours. */
package pl0.tester.comparing;
