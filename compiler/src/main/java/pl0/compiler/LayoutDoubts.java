package pl0.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl0.base.text.SourceText;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;

/**
 * Finds the parser's repairs that give a program other than the one its layout suggests. Here, a
 * {@code ;} after {@code ! i} would end the error, but leave the last line outside the loop:
 *
 * <pre>
 * while i &lt; 3 do
 *   ! i
 *   i := i + 1
 * </pre>
 */
final class LayoutDoubts {
  /** What else may be missing. */
  enum Alternative {
    BEGIN_AND_END,
    ELSE,
    BODY
  }

  /** {@code keyword} opens the statement or procedure whose extent is in doubt. */
  record Doubt(Alternative alternative, String keyword) {}

  private final SourceText source;
  private final Map<Integer, Doubt> byTokenEnd = new HashMap<>();

  /** The tree already holds the repairs, so it shows the program as it would be after the fixes. */
  LayoutDoubts(Syntax program, SourceText source) {
    this.source = source;
    walk(program);
  }

  /** The doubt about the repaired token that ends at an offset, if there is one. */
  @Nullable Doubt at(int tokenEnd) {
    return byTokenEnd.get(tokenEnd);
  }

  private void walk(Syntax node) {
    boolean isList = node.isAny(NodeKind.COMPOUND, NodeKind.REPEAT, NodeKind.BLOCK);
    List<Syntax> parts = node.childrenAndRuns();
    Syntax previous = null;
    for (int i = 0; i < parts.size(); i++) {
      Syntax part = parts.get(i);
      if (part.isToken()) {
        if ((part.is(TokenKind.THEN) || part.is(TokenKind.DO))
            && part.isRepaired()
            && isUnlikelyBody(parts.get(i + 1))) {
          byTokenEnd.put(part.end(), new Doubt(Alternative.BODY, ""));
        }
        continue;
      }
      if (part.isRepaired()) {
        walk(part);
      }
      if (isList && previous != null && (previous.isRepaired() || parts.get(i - 1).isRepaired())) {
        checkNeighbours(previous, parts.get(i - 1), part.is(NodeKind.RUN) ? part.first() : part);
      }
      previous = part;
    }
  }

  /** In {@code if a > 0 if b > 0 then}, the second {@code if} may stand for {@code and}. */
  private static boolean isUnlikelyBody(Syntax body) {
    return body.is(NodeKind.EMPTY)
        || ((body.is(NodeKind.IF) || body.is(NodeKind.WHILE))
            && !body.firstToken().token().startsLine());
  }

  /** Checks that two statements which the tree has side by side are laid out side by side. */
  private void checkNeighbours(Syntax first, Syntax separator, Syntax second) {
    if (first.span().length() == 0 || second.span().length() == 0) {
      return;
    }
    List<Syntax> guessed = new ArrayList<>();
    boolean lacksSeparator = separator.isToken() && separator.isRepaired();
    if (lacksSeparator) {
      guessed.add(separator);
    }
    // Go down to the statement with which the first one ends.
    Syntax owner = first;
    Syntax last = first;
    boolean mayLackElse = false;
    for (Syntax body = bodyOf(last); body != null; body = bodyOf(last)) {
      last.children().stream()
          .filter(part -> part.isToken() && part.isRepaired())
          .forEach(guessed::add);
      mayLackElse |= lacksSeparator && last.is(NodeKind.IF) && endsWithThenBranch(last);
      owner = last;
      last = body;
    }
    Alternative alternative = alternative(first, last, second, mayLackElse);
    if (alternative != null) {
      Doubt doubt = new Doubt(alternative, owner.firstToken().token().kind().spelling());
      guessed.forEach(token -> byTokenEnd.put(token.end(), doubt));
    }
  }

  private @Nullable Alternative alternative(
      Syntax first, Syntax last, Syntax second, boolean mayLackElse) {
    boolean hasOpenEnd = bodyOf(first) != null && !last.is(NodeKind.COMPOUND);
    boolean lastHasOwnLine =
        hasOpenEnd && last.span().length() > 0 && last.firstToken().token().startsLine();
    if (!second.firstToken().token().startsLine()) {
      return lastHasOwnLine ? Alternative.BEGIN_AND_END : null;
    }
    boolean isDeeper = second.indentIn(source) > first.indentIn(source);
    if (isDeeper && hasOpenEnd) {
      return Alternative.BEGIN_AND_END;
    }
    boolean isFlat = lastHasOwnLine && last.indentIn(source) <= first.indentIn(source);
    if (mayLackElse && (isDeeper || isFlat || second.is(NodeKind.COMPOUND))) {
      return Alternative.ELSE;
    }
    // A call without `call` may be the rest of an expression that lost its operator.
    return isDeeper && second.is(NodeKind.CALL) && !second.first().is(TokenKind.CALL)
        ? Alternative.BODY
        : null;
  }

  /** The last statement that a branch, a loop or a procedure controls; null for anything else. */
  private static @Nullable Syntax bodyOf(Syntax owner) {
    if (owner.is(NodeKind.PROCEDURE)) {
      return owner.block().last();
    }
    return owner.isStatement() && owner.node().childCount() > 0 && owner.last().isStatement()
        ? owner.last()
        : null;
  }

  private static boolean endsWithThenBranch(Syntax ifStatement) {
    List<Syntax> parts = ifStatement.children();
    return parts.get(parts.size() - 2).is(TokenKind.THEN);
  }
}
