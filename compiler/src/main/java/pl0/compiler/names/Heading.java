package pl0.compiler.names;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;

/**
 * What a procedure's heading declares. It follows from the procedure's own text alone.
 *
 * @param symbol null for main
 * @param key the name's key, or null if the name is missing
 */
record Heading(@Nullable Symbol symbol, @Nullable String key, Span nameSpan) {
  static final Heading MAIN = new Heading(null, null, Span.at(0));

  /** For a PROCEDURE or FORWARD node in a block of the given level. */
  static Heading of(Syntax declaration, int level) {
    Syntax name = requireNonNull(declaration.child(TokenKind.NAME));
    List<Symbol> parameters = new ArrayList<>();
    Syntax list = declaration.child(NodeKind.PARAMETERS);
    for (Syntax group :
        list == null ? List.<Syntax>of() : list.children(NodeKind.PARAMETER_GROUP)) {
      Symbol.Kind kind =
          group.child(TokenKind.VAR) != null ? Symbol.Kind.VAR_PARAMETER : Symbol.Kind.PARAMETER;
      Symbol.Type type = typeIn(group);
      for (Syntax parameter : group.children()) {
        if (parameter.is(TokenKind.NAME)) {
          parameters.add(Symbol.of(kind, parameter.text(), level + 1, type));
        }
      }
    }
    Syntax block = declaration.child(NodeKind.BLOCK);
    boolean hasResult =
        declaresResult(declaration)
            || (block != null
                && declaration.child(TokenKind.VOID) == null
                && givesResult(block, list != null));
    Symbol.Kind kind = hasResult ? Symbol.Kind.FUNCTION : Symbol.Kind.PROCEDURE;
    String text = name.isRepaired() ? "?" : name.text();
    Symbol symbol =
        new Symbol(kind, text, level, typeIn(declaration), 0, List.of(), List.copyOf(parameters));
    return new Heading(symbol, name.isRepaired() ? null : name.token().key(), name.span());
  }

  /**
   * Whether a procedure acts as a function. Assigning to {@code return} counts only with
   * parameters, since a program of the core may have a variable of that name.
   */
  private static boolean givesResult(Syntax syntax, boolean hasParameters) {
    if (!syntax.element().mentionsReturn() || syntax.is(NodeKind.PROCEDURE)) {
      return false;
    }
    if (syntax.is(NodeKind.RETURN)) {
      return !syntax.expressions().isEmpty() && !syntax.isRepaired();
    }
    if (syntax.is(NodeKind.ASSIGNMENT)) {
      return hasParameters
          && syntax.first().is(NodeKind.REFERENCE)
          && syntax.first().first().element().mentionsReturn();
    }
    for (Syntax child : syntax.children()) {
      if (givesResult(child, hasParameters)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a heading says {@code function}, or has a type as in {@code procedure int f}. */
  static boolean declaresResult(Syntax declaration) {
    Syntax second = declaration.children().get(1);
    return declaration.first().is(TokenKind.FUNCTION)
        || (second.isToken() && second.token().kind().isType());
  }

  /** The type that a declaration names, before its names or after them. */
  static Symbol.Type typeIn(Syntax declaration) {
    Syntax type = declaration.child(NodeKind.TYPE);
    Syntax holder = type != null ? type : declaration;
    return holder.child(TokenKind.CHAR) != null
        ? Symbol.Type.CHAR
        : holder.child(TokenKind.BOOLEAN) != null ? Symbol.Type.BOOLEAN : Symbol.Type.INTEGER;
  }
}
