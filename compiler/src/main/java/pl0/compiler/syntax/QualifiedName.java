package pl0.compiler.syntax;

import java.util.ArrayList;
import java.util.List;
import pl0.base.text.Span;

/** A name such as {@code ::x} or {@code p::q::x}. It is one token, which may stand for any name. */
public final class QualifiedName {
  public static final String SEPARATOR = "::";

  private QualifiedName() {}

  public static boolean isOne(String name) {
    return name.indexOf(':') >= 0;
  }

  /** Where each of its names stands, if it starts at this offset. A plain name has one part. */
  public static List<Span> partsOf(String name, int offset) {
    List<Span> parts = new ArrayList<>();
    int start = offset;
    for (String part : name.split(SEPARATOR, -1)) {
      if (!part.isEmpty()) {
        parts.add(new Span(start, start + part.length()));
      }
      start += part.length() + SEPARATOR.length();
    }
    return parts;
  }
}
