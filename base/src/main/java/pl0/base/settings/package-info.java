/**
 * Settings from options, comments, {@code pl0.json} and the editor, and which of them wins. Start
 * with {@link Configuration}.
 */
package pl0.base.settings;
