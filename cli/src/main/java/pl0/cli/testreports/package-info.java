/** The formats of {@code pl0 test}. */
package pl0.cli.testreports;
