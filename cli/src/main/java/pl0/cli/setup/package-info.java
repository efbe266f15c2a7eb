/** {@code pl0 init}: the settings that fit the files of a folder. */
package pl0.cli.setup;
