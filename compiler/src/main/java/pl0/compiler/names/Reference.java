package pl0.compiler.names;

import pl0.base.text.Span;

/** An occurrence of a name. */
public record Reference(Span span, Symbol symbol, Access access) {
  public enum Access {
    DECLARE,
    READ,
    WRITE,
    READ_WRITE,
    CALL
  }

  public Reference shifted(int distance) {
    return new Reference(span.shifted(distance), symbol, access);
  }
}
