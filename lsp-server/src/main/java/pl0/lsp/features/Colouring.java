package pl0.lsp.features;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.compiler.Analysis;
import pl0.compiler.names.Reference;
import pl0.compiler.names.Symbol;
import pl0.compiler.syntax.TokenKind;
import pl0.compiler.syntax.Trivia;
import pl0.compiler.text.SourceText;
import pl0.compiler.text.Span;

/** A piece of one line, classified for highlighting. */
public record Colouring(Span span, Type type, boolean isDeclaration, boolean isConstant) {
  public enum Type {
    KEYWORD,
    VARIABLE,
    PARAMETER,
    FUNCTION,
    TYPE,
    NUMBER,
    STRING,
    OPERATOR,
    COMMENT
  }

  /** In the order of the text. */
  public static List<Colouring> in(Analysis analysis, Span range) {
    Map<Integer, Reference> names = new HashMap<>();
    analysis
        .main()
        .forEach(
            place ->
                place
                    .occurrences()
                    .forEach(reference -> names.put(reference.span().start(), reference)));
    List<Colouring> pieces = new ArrayList<>();
    analysis
        .syntax()
        .forEachToken(
            element -> true,
            token -> {
              for (Trivia.Comment comment :
                  token.element().isUnusual()
                      ? Trivia.comments(token.token().leading())
                      : List.<Trivia.Comment>of()) {
                addComment(comment.span().shifted(token.fullStart()), analysis.source(), pieces);
              }
              Reference name = token.isRepaired() ? null : names.get(token.span().start());
              Type type =
                  name != null
                      ? typeOf(name.symbol())
                      : token.isRepaired() ? null : typeOf(token.token().kind());
              if (type != null) {
                pieces.add(
                    new Colouring(
                        token.span(),
                        type,
                        name != null && name.access() == Reference.Access.DECLARE,
                        name != null && name.symbol().kind() == Symbol.Kind.CONSTANT));
              }
            });
    pieces.removeIf(piece -> piece.span.end() < range.start() || piece.span.start() > range.end());
    return pieces;
  }

  /** Few clients take a token that spans lines. */
  private static void addComment(Span comment, SourceText source, List<Colouring> pieces) {
    for (int line = source.lineOf(comment.start()); line <= source.lineOf(comment.end()); line++) {
      Span piece =
          new Span(
              Math.max(comment.start(), source.line(line).start()),
              Math.min(comment.end(), source.line(line).end()));
      if (piece.length() > 0) {
        pieces.add(new Colouring(piece, Type.COMMENT, false, false));
      }
    }
  }

  private static Type typeOf(Symbol symbol) {
    return symbol.isCallable()
        ? Type.FUNCTION
        : symbol.isParameter() ? Type.PARAMETER : Type.VARIABLE;
  }

  private static @Nullable Type typeOf(TokenKind kind) {
    if (kind.isKeyword()) {
      return kind.isType() ? Type.TYPE : Type.KEYWORD;
    }
    if (kind.isArithmetic() || kind.isComparison() || kind.isAssignment()) {
      return Type.OPERATOR;
    }
    return kind == TokenKind.NUMBER ? Type.NUMBER : kind == TokenKind.STRING ? Type.STRING : null;
  }
}
