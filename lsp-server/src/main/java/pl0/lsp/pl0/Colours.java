package pl0.lsp.pl0;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.compiler.Analysis;
import pl0.compiler.names.LocatedRoutine;
import pl0.compiler.names.Reference;
import pl0.compiler.names.Symbol;
import pl0.compiler.syntax.QualifiedName;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;
import pl0.lsp.features.Colour;

/** Classifies the text for highlighting. */
final class Colours {
  private Colours() {}

  /** In the order of the text. */
  static List<Colour> in(Analysis analysis, Span range) {
    Map<Integer, Reference> names = new HashMap<>();
    for (LocatedRoutine place : analysis.main().withAllTouching(range)) {
      place.occurrences(range).forEach(reference -> names.put(reference.span().start(), reference));
    }
    List<Colour> pieces = new ArrayList<>();
    analysis
        .syntax()
        .forEachTokenIn(range, token -> addToken(token, names, analysis.source(), pieces));
    pieces.removeIf(piece -> !piece.span().touches(range));
    return pieces;
  }

  private static void addToken(
      Syntax token, Map<Integer, Reference> names, SourceText source, List<Colour> pieces) {
    token.commentSpans().forEach(comment -> addComment(comment, source, pieces));
    if (token.is(TokenKind.NAME) && QualifiedName.isOne(token.text())) {
      QualifiedName.partsOf(token.text(), token.span().start())
          .forEach(part -> add(token, part, names, pieces));
    } else {
      add(token, token.span(), names, pieces);
    }
  }

  private static void add(
      Syntax token, Span span, Map<Integer, Reference> names, List<Colour> pieces) {
    Reference name = names.get(span.start());
    Colour.Type type = name != null ? typeOf(name.symbol()) : typeOf(token.token().kind());
    if (type != null && !token.isRepaired()) {
      boolean isDeclaration = name != null && name.access() == Reference.Access.DECLARE;
      boolean isConstant = name != null && name.symbol().kind() == Symbol.Kind.CONSTANT;
      pieces.add(new Colour(span, type, isDeclaration, isConstant));
    }
  }

  /** Few clients take a token that spans lines. */
  private static void addComment(Span comment, SourceText source, List<Colour> pieces) {
    for (int line = source.lineOf(comment.start()); line <= source.lineOf(comment.end()); line++) {
      Span piece =
          new Span(
              Math.max(comment.start(), source.line(line).start()),
              Math.min(comment.end(), source.line(line).end()));
      if (piece.length() > 0) {
        pieces.add(new Colour(piece, Colour.Type.COMMENT, false, false));
      }
    }
  }

  private static Colour.Type typeOf(Symbol symbol) {
    return symbol.isCallable()
        ? Colour.Type.FUNCTION
        : symbol.isParameter() ? Colour.Type.PARAMETER : Colour.Type.VARIABLE;
  }

  private static Colour.@Nullable Type typeOf(TokenKind kind) {
    if (kind.isKeyword()) {
      return kind.isType() ? Colour.Type.TYPE : Colour.Type.KEYWORD;
    }
    if (kind.isArithmetic() || kind.isComparison() || kind.isAssignment()) {
      return Colour.Type.OPERATOR;
    }
    return kind == TokenKind.NUMBER
        ? Colour.Type.NUMBER
        : kind == TokenKind.STRING ? Colour.Type.STRING : null;
  }
}
