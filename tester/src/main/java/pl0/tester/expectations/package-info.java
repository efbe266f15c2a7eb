/** Tests programs against the files beside them that say what they must do. */
package pl0.tester.expectations;
