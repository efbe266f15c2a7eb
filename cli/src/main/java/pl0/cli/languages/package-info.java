/** The one list of languages, which is handed to everything else. See {@link Languages}. */
package pl0.cli.languages;
