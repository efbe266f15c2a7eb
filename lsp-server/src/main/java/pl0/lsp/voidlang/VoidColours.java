package pl0.lsp.voidlang;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;
import pl0.lsp.features.Colour;
import pl0.voidlang.names.NameUse;
import pl0.voidlang.names.Names;
import pl0.voidlang.syntax.SyntaxTree;
import pl0.voidlang.syntax.Token;
import pl0.voidlang.syntax.TokenKind;

/** Classifies the text for highlighting. Above all, it tells a label from a call. */
record VoidColours(SyntaxTree tree, Names names) {

  List<Colour> in(Span range) {
    List<Colour> pieces = new ArrayList<>();
    for (int i = Math.max(0, tree.indexFrom(range.start()) - 1);
        i < tree.tokens().size() && tree.tokens().get(i).start() <= range.end();
        i++) {
      Token token = tree.tokens().get(i);
      NameUse use = names.useOf(token);
      Colour.Type type = use != null && !token.is(TokenKind.STRING) ? typeOf(use) : typeOf(token);
      if (type != null && token.end() >= range.start()) {
        pieces.add(
            new Colour(token.span(), type, use != null && use.role == NameUse.Role.DECLARE, false));
      }
    }
    tree.comments().stream()
        .filter(comment -> comment.end() >= range.start() && comment.start() <= range.end())
        .forEach(comment -> pieces.add(new Colour(comment, Colour.Type.COMMENT, false, false)));
    pieces.sort(Comparator.comparingInt(piece -> piece.span().start()));
    return pieces;
  }

  private static Colour.Type typeOf(NameUse use) {
    if (use.role == NameUse.Role.CALL || use.function() != null) {
      return Colour.Type.FUNCTION;
    }
    return use.isMember
        ? Colour.Type.PROPERTY
        : use.isParameter() ? Colour.Type.PARAMETER : Colour.Type.VARIABLE;
  }

  private static Colour.@Nullable Type typeOf(Token token) {
    return switch (token.kind()) {
      // Few themes have a colour for labels, and all have one for types, which Void does not write.
      case NAME -> Colour.Type.TYPE;
      case VARIABLE -> Colour.Type.VARIABLE;
      case STRING, ENUM -> Colour.Type.STRING;
      case NUMBER -> Colour.Type.NUMBER;
      case ASSIGN, BANG -> Colour.Type.OPERATOR;
      default ->
          token.kind().isKeyword()
              ? Colour.Type.KEYWORD
              : token.kind().precedence() > 0 ? Colour.Type.OPERATOR : null;
    };
  }
}
