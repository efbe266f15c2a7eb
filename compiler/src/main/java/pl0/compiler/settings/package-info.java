/** The settings that only PL/0 has, such as the dialect. Start with {@link Settings}. */
package pl0.compiler.settings;
