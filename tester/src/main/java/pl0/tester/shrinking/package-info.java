/** Makes a failing program as small as it can be. */
package pl0.tester.shrinking;
