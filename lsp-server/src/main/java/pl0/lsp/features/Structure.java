package pl0.lsp.features;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import pl0.compiler.Analysis;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.Trivia;
import pl0.compiler.text.SourceText;
import pl0.compiler.text.Span;

/** Folding and growing a selection, which follow the tree alone. */
public final class Structure {
  public record Fold(int firstLine, int lastLine, boolean isComment) {}

  private Structure() {}

  /** A block's closing line stays visible. */
  public static List<Fold> folds(Analysis analysis) {
    Map<Integer, Fold> byFirstLine = new TreeMap<>();
    collectFolds(analysis.syntax(), analysis.source(), byFirstLine);
    return List.copyOf(byFirstLine.values());
  }

  private static void collectFolds(Syntax syntax, SourceText source, Map<Integer, Fold> folds) {
    if (syntax.isToken()) {
      for (Trivia.Comment comment :
          syntax.element().isUnusual()
              ? Trivia.comments(syntax.token().leading())
              : List.<Trivia.Comment>of()) {
        add(comment.span().shifted(syntax.fullStart()), 0, true, source, folds);
      }
      return;
    }
    switch (syntax.kind()) {
      case PROCEDURE, CONSTANTS, VARIABLES -> add(syntax.span(), 0, false, source, folds);
      case COMPOUND, REPEAT, CASE -> add(syntax.span(), 1, false, source, folds);
      default -> {}
    }
    syntax.allChildren().forEach(child -> collectFolds(child, source, folds));
  }

  private static void add(
      Span span, int linesKept, boolean isComment, SourceText source, Map<Integer, Fold> folds) {
    int first = source.lineOf(span.start());
    int last = source.lineOf(span.end()) - linesKept;
    if (last > first) {
      folds.putIfAbsent(first, new Fold(first, last, isComment));
    }
  }

  /** Ever larger spans around an offset, the last being the whole text. */
  public static List<Span> selections(Analysis analysis, int offset) {
    Set<Span> spans = new LinkedHashSet<>();
    for (Syntax at = analysis.syntax().tokenAt(offset); at != null; at = at.parent()) {
      if (at.span().touches(offset)) {
        spans.add(at.span());
      }
    }
    spans.add(new Span(0, analysis.source().length()));
    return List.copyOf(spans);
  }
}
