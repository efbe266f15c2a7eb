/**
 * What is known about one compiler, as plain data: how to start it, and how to read its answers.
 */
package pl0.tester.profile;
