/** Text, positions in it, and edits to it. Start with {@link SourceText}. */
package pl0.base.text;
