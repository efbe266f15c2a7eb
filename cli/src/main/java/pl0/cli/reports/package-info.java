/** The formats in which {@code pl0 check} reports. Start with {@link Report}. */
package pl0.cli.reports;
