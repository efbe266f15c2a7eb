package pl0.lsp.features;

import pl0.base.text.Span;

/** A piece of one line, classified for highlighting. */
public record Colour(Span span, Type type, boolean isDeclaration, boolean isConstant) {
  public enum Type {
    KEYWORD,
    VARIABLE,
    PARAMETER,
    FUNCTION,
    TYPE,
    NUMBER,
    STRING,
    OPERATOR,
    COMMENT,
    PROPERTY
  }
}
