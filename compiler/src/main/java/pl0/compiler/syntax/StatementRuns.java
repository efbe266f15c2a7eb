package pl0.compiler.syntax;

import java.util.List;

/**
 * Cuts one list of statements into runs while it is parsed, and takes over those of the previous
 * tree. A run goes from just after a semicolon to a later one, since no state carries over there.
 */
final class StatementRuns {
  /** In characters. A keystroke costs a few runs of this length, and each run costs memory. */
  private static final int LENGTH = 1000;

  private static final int NOT_OPEN = -1;

  private final ParserCursor cursor;
  private final ParseContext.Kind list;
  private int mark = NOT_OPEN;
  private int start;
  private int irregularities;

  StatementRuns(ParserCursor cursor, ParseContext.Kind list) {
    this.cursor = cursor;
    this.list = list;
  }

  void afterSemicolon() {
    if (!cursor.isBuilding() || !cursor.atCleanBoundary()) {
      return;
    }
    Node reusable = cursor.reusableItems(list);
    if (mark != NOT_OPEN) {
      if (reusable == null && cursor.last().end() - start < LENGTH) {
        return;
      }
      close();
    }
    for (; reusable != null; reusable = cursor.reusableItems(list)) {
      cursor.addReused(reusable);
    }
    mark = cursor.tree.mark();
    start = cursor.last().end();
    irregularities = cursor.irregularities();
  }

  /** Around a mistake the parse depends on more than the text, so those statements stay loose. */
  private void close() {
    if (irregularities == cursor.irregularities()) {
      int lookahead = cursor.tokens.lexer.horizon() - cursor.last().end();
      cursor.tree.close(
          mark, NodeKind.RUN, new Node.Unit(List.of(), lookahead, list, cursor.context.depth()));
    }
    cursor.releaseConsumed();
  }
}
