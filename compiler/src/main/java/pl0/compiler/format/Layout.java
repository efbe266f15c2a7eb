package pl0.compiler.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import pl0.base.text.SourceText;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;

/**
 * The rules of indentation: it walks a tree, and says where each token belongs. The formatter and
 * the editors' indentation both follow it, so they cannot disagree.
 */
final class Layout {
  /**
   * Where one token belongs.
   *
   * @param level how far in it stands if it starts a line
   * @param commentLevel the same for the comments above it
   * @param needsNewLine whether it must start a line, whatever the author did
   */
  record Position(int level, int commentLevel, boolean needsNewLine) {}

  private final SourceText source;
  private final Predicate<Syntax> isBeingTyped;
  private final BiConsumer<Syntax, Position> listener;

  /** The level of the statement or declaration at hand. */
  private int level;

  /** How much further in the later lines of that statement go. */
  private int continuation = 1;

  private boolean needsNewLine;
  private boolean startsConstruct;
  private boolean closesList;

  /**
   * A token that {@code isBeingTyped} has no indentation that the author chose, so it is ignored.
   */
  Layout(SourceText source, Predicate<Syntax> isBeingTyped, BiConsumer<Syntax, Position> listener) {
    this.source = source;
    this.isBeingTyped = isBeingTyped;
    this.listener = listener;
  }

  /** Walks the program or a procedure. */
  void routine(Syntax routine, int outer) {
    int inner = routine.is(NodeKind.PROGRAM) ? outer : outer + 1;
    startLine(outer);
    for (Syntax part : routine.children()) {
      if (part.is(NodeKind.BLOCK)) {
        block(part, outer, inner);
      } else {
        if (part.is(TokenKind.PERIOD) || part.is(TokenKind.END_OF_FILE)) {
          ifOnNewLine(0);
        }
        inline(part);
      }
    }
  }

  private void block(Syntax block, int outer, int inner) {
    for (Syntax item : block.children()) {
      if (item.is(NodeKind.PROCEDURE)) {
        routine(item, inner);
      } else if (item.isStatement()) {
        statementOnNewLine(item, item.is(NodeKind.COMPOUND) ? outer : inner);
      } else {
        startLine(inner);
        inline(item);
      }
    }
  }

  private void statementOnNewLine(Syntax statement, int own) {
    if (!statement.is(NodeKind.EMPTY)) {
      startLine(own);
      statement(statement, own);
    }
  }

  private void statement(Syntax statement, int own) {
    if (statement.is(NodeKind.IF)) {
      ifChain(statement.children(), own);
      return;
    }
    boolean isList = statement.isAny(NodeKind.COMPOUND, NodeKind.REPEAT, NodeKind.CASE);
    List<Syntax> parts = statement.children();
    for (int i = 0; i < parts.size(); i++) {
      Syntax part = parts.get(i);
      if (part.is(NodeKind.CASE_ARM) || (isList && part.isStatement())) {
        statementOnNewLine(part, own + 1);
      } else if (part.isStatement() && (!statement.is(NodeKind.C_FOR) || i == parts.size() - 1)) {
        body(part, own);
      } else {
        if (part.is(TokenKind.END)
            || part.is(TokenKind.CEND)
            || (isList && part.is(TokenKind.UNTIL))) {
          startLine(own);
          closesList = true;
        } else if (part.is(TokenKind.DO)) {
          ifOnNewLine(own);
        }
        inline(part);
        if (part.isAny(TokenKind.WHILE, TokenKind.FOR, TokenKind.CASE)) {
          startHeading();
        }
      }
    }
  }

  /** The tree keeps {@code else if} flat, but the author may have nested it under the else. */
  private void ifChain(List<Syntax> parts, int own) {
    Deque<Integer> openArms = new ArrayDeque<>(List.of(own));
    Syntax lastIf = parts.get(0);
    for (int i = 0; i < parts.size(); i++) {
      Syntax part = parts.get(i);
      int arm = openArms.isEmpty() ? own : openArms.element();
      if (part.isStatement()) {
        body(part, arm);
        continue;
      }
      if (i > 0 && part.is(TokenKind.IF)) {
        openArms.push(isNested(part, parts.get(i - 1), lastIf) ? arm + 1 : arm);
        ifOnNewLine(openArms.element());
        lastIf = part;
      } else if (part.is(TokenKind.ELSE) || part.is(TokenKind.FI)) {
        ifOnNewLine(arm);
        needsNewLine |= startsLine(parts.get(i - 1));
      } else if (part.is(TokenKind.THEN)) {
        ifOnNewLine(arm);
      }
      inline(part);
      if (part.is(TokenKind.IF)) {
        startHeading();
      } else if (part.is(TokenKind.FI)) {
        openArms.poll();
      }
    }
  }

  private boolean isNested(Syntax innerIf, Syntax elseWord, Syntax outerIf) {
    return startsLine(innerIf)
        && (isBeingTyped.test(innerIf)
            || innerIf.indentIn(source)
                > (startsLine(elseWord) ? elseWord : outerIf).indentIn(source));
  }

  /** Whether a body shares the line of its {@code then} or {@code do} is the author's choice. */
  private void body(Syntax body, int outer) {
    if (!body.is(NodeKind.EMPTY)) {
      int own = !body.is(NodeKind.COMPOUND) && startsLine(body) ? outer + 1 : outer;
      ifOnNewLine(own);
      statement(body, own);
    }
  }

  private static boolean startsLine(Syntax syntax) {
    return syntax.span().length() > 0 && syntax.firstToken().token().startsLine();
  }

  private void startLine(int newLevel) {
    ifOnNewLine(newLevel);
    needsNewLine = true;
  }

  /** Sets the level for the next token, should the author have put it on a new line. */
  private void ifOnNewLine(int newLevel) {
    level = newLevel;
    continuation = 1;
    startsConstruct = true;
  }

  /** The rest of a condition goes two levels in, so that it does not look like the body. */
  private void startHeading() {
    continuation = 2;
  }

  private void inline(Syntax syntax) {
    syntax.forEachToken(this::place);
  }

  private void place(Syntax token) {
    int own = startsConstruct ? level : level + continuation;
    // Comments before an `end` belong to the statements above it.
    listener.accept(token, new Position(own, closesList ? own + 1 : own, needsNewLine));
    needsNewLine = false;
    startsConstruct = false;
    closesList = false;
  }
}
