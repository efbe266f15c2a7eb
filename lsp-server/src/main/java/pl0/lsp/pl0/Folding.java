package pl0.lsp.pl0;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.compiler.Analysis;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;
import pl0.lsp.features.EditorFeatures.Fold;

/** Finds what can be folded, from the tree alone. */
final class Folding {

  private Folding() {}

  /** A block's closing line stays visible. */
  static List<Fold> of(Analysis analysis) {
    Map<Integer, Fold> byFirstLine = new TreeMap<>();
    collectFolds(analysis.syntax(), analysis.source(), byFirstLine);
    return List.copyOf(byFirstLine.values());
  }

  private static void collectFolds(Syntax syntax, SourceText source, Map<Integer, Fold> folds) {
    if (syntax.isToken()) {
      if (syntax.element().isUnusual()) {
        addComments(syntax, source, folds);
      }
      return;
    }
    switch (syntax.kind()) {
      case PROCEDURE, CONSTANTS, VARIABLES -> add(syntax.span(), 0, false, source, folds);
      case COMPOUND, REPEAT, CASE -> add(syntax.span(), 1, false, source, folds);
      case IF, WHILE, FOR, C_FOR, RANGE_FOR, CASE_ARM -> addBodies(syntax, source, folds);
      default -> {}
    }
    syntax.allChildren().forEach(child -> collectFolds(child, source, folds));
  }

  /** Each branch or loop body folds from the line of the word that opens it. */
  private static void addBodies(Syntax statement, SourceText source, Map<Integer, Fold> folds) {
    List<Syntax> parts = statement.children();
    Span heading = statement.span();
    for (int i = 0; i < parts.size(); i++) {
      Syntax part = parts.get(i);
      if (part.is(TokenKind.IF) || part.is(TokenKind.ELSE)) {
        heading = part.span();
      } else if (part.isStatement() && (statement.is(NodeKind.IF) || i == parts.size() - 1)) {
        boolean sharesLastLine =
            i + 1 < parts.size()
                && parts.get(i + 1).is(TokenKind.ELSE)
                && !parts.get(i + 1).token().startsLine();
        add(
            heading.through(part.span()),
            part.is(NodeKind.COMPOUND) || sharesLastLine ? 1 : 0,
            false,
            source,
            folds);
      }
    }
  }

  /** Comments that have neighbouring lines to themselves fold as one. */
  private static void addComments(Syntax token, SourceText source, Map<Integer, Fold> folds) {
    List<Span> runs = new ArrayList<>();
    int codeLine = token.fullStart() == 0 ? -1 : source.lineOf(token.fullStart());
    for (Span span : token.commentSpans()) {
      Span run = runs.isEmpty() ? null : runs.get(runs.size() - 1);
      if (run != null
          && source.lineOf(run.start()) > codeLine
          && source.lineOf(span.start()) == source.lineOf(run.end()) + 1) {
        runs.set(runs.size() - 1, run.through(span));
      } else {
        runs.add(span);
      }
    }
    runs.forEach(run -> add(run, 0, true, source, folds));
  }

  private static void add(
      Span span, int linesKept, boolean isComment, SourceText source, Map<Integer, Fold> folds) {
    int first = source.lineOf(span.start());
    int last = source.lineOf(span.end()) - linesKept;
    if (last > first) {
      folds.putIfAbsent(first, new Fold(first, last, isComment));
    }
  }
}
