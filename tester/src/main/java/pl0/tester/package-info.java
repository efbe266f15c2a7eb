/** Tests other people's compilers. {@link pl0.tester.CompilerSession} shows the steps. */
package pl0.tester;
