/**
 * Makes the JVM start sooner, by saving the classes that a typical run loads. Start with {@link
 * ClassArchive}.
 */
package pl0.cli.startup;
