/** The files and streams that commands read and write. Start with {@link Streams}. */
package pl0.cli.io;
