package pl0.base.language;

import pl0.base.text.Span;

/** A token as a lexer would give it. */
public record TokenRow(Span span, String kind, String text) {}
