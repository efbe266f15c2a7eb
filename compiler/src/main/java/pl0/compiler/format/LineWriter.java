package pl0.compiler.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl0.base.settings.FormatStyle;
import pl0.base.text.Columns;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.base.text.TextChange;
import pl0.base.text.TextEdit;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;

/**
 * Decides the white space before each token, keeps the comments in it, and collects the
 * differences.
 */
final class LineWriter {
  /** A comment after code, under which later comments may go on. */
  private record SideComment(int oldColumn, String newPadding) {}

  private final SourceText source;
  private final FormatStyle style;
  private final Set<Integer> fixedLines;
  private final List<TextEdit> edits = new ArrayList<>();

  /** The new text of the line at hand, as far as it is written. */
  private final StringBuilder line = new StringBuilder();

  /** The new text of the gap at hand. */
  private final StringBuilder gap = new StringBuilder();

  private @Nullable Syntax previous;
  private @Nullable SideComment sideComment;
  private boolean keepsGap;

  /** {@code fixedLines} are neither split nor joined. */
  LineWriter(SourceText source, FormatStyle style, Set<Integer> fixedLines) {
    this.source = source;
    this.style = style;
    this.fixedLines = fixedLines;
  }

  List<TextEdit> edits() {
    return edits;
  }

  void keepNextGap() {
    keepsGap = true;
  }

  void write(Syntax token, Layout.Position position) {
    if (token.is(TokenKind.END_OF_FILE) && previous != null && previous.end() < token.fullStart()) {
      // Text after the final period is not ours to lay out.
      return;
    }
    if (keepsGap) {
      line.setLength(0);
      line.append(source.lineUpTo(token.span().start()));
    } else {
      writeGap(token, position);
      replaceGap(token);
    }
    recase(token);
    line.append(token.text());
    previous = token;
    keepsGap = false;
  }

  private void writeGap(Syntax token, Layout.Position position) {
    gap.setLength(0);
    sideComment = null;
    int at = token.fullStart();
    boolean commentOpensLine = false;
    for (Span span : token.commentSpans()) {
      commentOpensLine |= writeComment(new Span(at, span.start()), span, position.commentLevel());
      at = span.end();
    }
    Span space = new Span(at, token.span().start());
    boolean hasComment = at > token.fullStart();
    if (token.is(TokenKind.END_OF_FILE)) {
      append(source.lineEnd(source.lineOf(at)));
    } else if (previous == null && !hasComment) {
      return;
    } else if ((hasComment && lineEndsIn(space) > 0)
        || (!commentOpensLine && breaksBefore(token, position))) {
      boolean closesList = position.commentLevel() > position.level();
      endLine(space, !closesList);
      append(style.indentation(position.level()));
    } else if (hasComment
        ? !Spacing.clings(token)
        : Spacing.isSpaced(requireNonNull(previous), token)) {
      append(" ");
    }
  }

  private boolean breaksBefore(Syntax token, Layout.Position position) {
    if (!fixedLines.isEmpty()
        && (fixedLines.contains(source.lineOf(token.fullStart()))
            || fixedLines.contains(source.lineOf(token.span().start())))) {
      return token.token().startsLine();
    }
    boolean clings = token.isAny(TokenKind.SEMICOLON, TokenKind.COMMA, TokenKind.PERIOD);
    return !clings && (position.needsNewLine() || token.token().startsLine());
  }

  /** Returns whether the comment starts a line. */
  private boolean writeComment(Span space, Span comment, int level) {
    int lineEnds = lineEndsIn(space);
    boolean opensLine = lineEnds > 0 || space.start() == 0;
    if (lineEnds > 0 && space.start() > 0) {
      endLine(space, true);
    }
    if (!opensLine) {
      append(" ");
    } else if (sideComment != null
        && lineEnds == 1
        && sideComment.oldColumn == oldColumn(comment)) {
      append(sideComment.newPadding);
    } else {
      append(style.indentation(level));
      sideComment = null;
    }
    String text = source.slice(comment).stripTrailing();
    if (lineEndsIn(comment) > 0) {
      text = alignedWithLine(text, oldColumn(comment));
    }
    if (!opensLine && endsItsLine(comment)) {
      sideComment =
          new SideComment(
              oldColumn(comment),
              Columns.padding(Columns.indentationAt(line, 0), Columns.width(line)));
    }
    append(text);
    return opensLine;
  }

  /** If some line of a comment cannot follow its first, the whole comment stays in its columns. */
  private String alignedWithLine(String comment, int oldColumn) {
    int distance = Columns.width(line) - oldColumn;
    String moved = BlockComments.moved(comment, distance, Columns.indentationAt(line, 0));
    if (moved == null) {
      append(" ".repeat(-distance));
      return comment;
    }
    return moved;
  }

  private boolean endsItsLine(Span comment) {
    int next = comment.end() + Columns.indentationAt(source.text(), comment.end()).length();
    return next < source.length() && SourceText.isLineEnd(source.text().charAt(next));
  }

  private int oldColumn(Span comment) {
    return Columns.width(source.lineUpTo(comment.start()));
  }

  private int lineEndsIn(Span span) {
    return span.length() == 0 ? 0 : source.lineOf(span.end()) - source.lineOf(span.start());
  }

  /** Each line keeps its own kind of line end, and at most one blank line survives. */
  private void endLine(Span space, boolean keepsBlankLine) {
    int oldLine = source.lineOf(space.start());
    append(source.lineEnd(oldLine));
    if (keepsBlankLine && lineEndsIn(space) > 1) {
      append(source.lineEnd(oldLine + 1));
    }
  }

  private void append(String text) {
    gap.append(text);
    int lineStart = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    if (lineStart > 0) {
      line.setLength(0);
    }
    line.append(text, lineStart, text.length());
  }

  private void replaceGap(Syntax token) {
    String old = token.token().leading();
    if (old.contentEquals(gap)) {
      return;
    }
    // Records only the characters that differ, so that an edit stays on its line. No CRLF is split.
    TextChange change = TextChange.between(old, gap.toString());
    int prefix = change.prefix() - (old.startsWith("\r", change.prefix() - 1) ? 1 : 0);
    int suffix =
        change.suffix()
            - (old.startsWith("\n", old.length() - change.suffix()) && gap.indexOf("\r") >= 0
                ? 1
                : 0);
    edits.add(
        new TextEdit(
            new Span(prefix, old.length() - suffix).shifted(token.fullStart()),
            gap.substring(prefix, gap.length() - suffix)));
  }

  private void recase(Syntax token) {
    TokenKind kind = token.token().kind();
    FormatStyle.KeywordCase keywordCase = style.keywordCase();
    if (kind.isKeyword()
        && keywordCase != null
        && keywordCase != FormatStyle.KeywordCase.PRESERVE) {
      String spelling =
          keywordCase == FormatStyle.KeywordCase.UPPER
              ? kind.spelling().toUpperCase(Locale.ROOT)
              : kind.spelling();
      if (!spelling.equals(token.text())) {
        edits.add(new TextEdit(token.span(), spelling));
      }
    }
  }
}
