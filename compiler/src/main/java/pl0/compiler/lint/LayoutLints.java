package pl0.compiler.lint;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.messages.UserText;
import pl0.base.text.Span;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.names.Statement;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.Token;
import pl0.compiler.syntax.TokenKind;
import pl0.compiler.syntax.Trivia;

/** The lints about how a statement is written, which the bound tree no longer shows. */
final class LayoutLints {
  private LayoutLints() {}

  /** For a body's statement, or for a run. */
  static List<Diagnostic> check(Syntax syntax, LintContext facts) {
    List<Diagnostic> warnings = new ArrayList<>();
    walk(syntax, warnings);
    for (Statement.Run run : facts.passage.runs()) {
      facts
          .summaryOf(run)
          .layoutWarnings()
          .forEach(warning -> warnings.add(warning.shifted(run.offset())));
    }
    return warnings;
  }

  private static void walk(Syntax statement, List<Diagnostic> warnings) {
    List<Syntax> parts = statement.childrenAndRuns();
    boolean isList = statement.isAny(NodeKind.COMPOUND, NodeKind.REPEAT, NodeKind.RUN);
    boolean hasBraces = false;
    for (int i = 0; i < parts.size(); i++) {
      Syntax part = parts.get(i);
      if (part.isAny(TokenKind.THEN, TokenKind.ELSE, TokenKind.DO)) {
        hasBraces |= checkBraces(part, warnings);
      }
      if (part.isStatement() || part.is(NodeKind.CASE_ARM)) {
        walk(part, warnings);
      }
      // A run ends with its semicolon.
      int next = part.is(NodeKind.RUN) ? i + 1 : i + 2;
      if (isList && !part.isToken() && next < parts.size()) {
        checkIndentation(lastOf(part), firstOf(parts.get(next)), warnings);
      }
    }
    // An empty branch before `else` or `end` is usually on purpose.
    if (!hasBraces
        && hasBody(statement)
        && statement.last().is(NodeKind.EMPTY)
        && tokenAfter(statement).is(TokenKind.SEMICOLON)) {
      Syntax keyword = parts.get(parts.size() - 2);
      warnings.add(
          Problem.EMPTY_BODY.at(keyword.span(), UserText.quote(statement.first().token().key())));
    }
  }

  private static Syntax firstOf(Syntax item) {
    return item.is(NodeKind.RUN) ? item.first() : item;
  }

  private static Syntax lastOf(Syntax item) {
    return item.is(NodeKind.RUN) ? item.childAt(item.last().fullStart() - 1) : item;
  }

  /** Code in braces on a line of its own is commented out; after the keyword, it is C's block. */
  private static boolean checkBraces(Syntax keyword, List<Diagnostic> warnings) {
    Token next = tokenAfter(keyword).token();
    if (next.kind() == TokenKind.BEGIN
        || !next.leading().startsWith(" {")
        || !Trivia.comments(next.leading()).get(0).isBracedCode()) {
      return false;
    }
    Span braces = Trivia.comments(next.leading()).get(0).span().shifted(keyword.end());
    warnings.add(Problem.BRACES_AS_BODY.at(braces));
    return true;
  }

  private static Syntax tokenAfter(Syntax syntax) {
    Syntax outer = syntax;
    while (outer.end() == syntax.end() && outer.parent() != null) {
      outer = requireNonNull(outer.parent());
    }
    return outer.tokenAt(syntax.end());
  }

  private static boolean hasBody(Syntax statement) {
    return statement.isAny(
        NodeKind.IF, NodeKind.WHILE, NodeKind.FOR, NodeKind.C_FOR, NodeKind.RANGE_FOR);
  }

  /** Indentation is compared as text, since nobody knows how wide the author's tabs are. */
  private static void checkIndentation(Syntax guard, Syntax next, List<Diagnostic> warnings) {
    if (!hasBody(guard) || !next.isStatement() || next.is(NodeKind.EMPTY)) {
      return;
    }
    String guardIndent = indentationOf(guard);
    String nextIndent = indentationOf(next);
    for (Syntax owner = guard;
        guardIndent != null && hasBody(owner) && owner.last().isStatement();
        owner = owner.last()) {
      Syntax body = owner.last();
      String bodyIndent =
          body.is(NodeKind.COMPOUND) || body.is(NodeKind.EMPTY) ? null : indentationOf(body);
      boolean isIndented =
          bodyIndent != null
              && bodyIndent.startsWith(guardIndent)
              && !bodyIndent.equals(guardIndent);
      if (isIndented && (nextIndent == null ? !hasBody(body) : nextIndent.equals(bodyIndent))) {
        warnings.add(
            Problem.MISLEADING_INDENTATION.at(
                next.firstToken().span(), UserText.quote(owner.first().token().key())));
        return;
      }
    }
  }

  /** Null if the statement does not start its line. */
  private static @Nullable String indentationOf(Syntax statement) {
    Token first = statement.firstToken().token();
    String leading = first.leading();
    return first.startsLine()
        ? leading.substring(Math.max(leading.lastIndexOf('\n'), leading.lastIndexOf('\r')) + 1)
        : null;
  }
}
