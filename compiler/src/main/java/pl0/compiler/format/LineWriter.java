package pl0.compiler.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl0.compiler.settings.Style;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;
import pl0.compiler.syntax.Trivia;
import pl0.compiler.text.Change;
import pl0.compiler.text.SourceText;
import pl0.compiler.text.Span;
import pl0.compiler.text.TextEdit;

/**
 * Decides the white space before each token, keeps the comments in it, and collects the
 * differences.
 */
final class LineWriter {
  private final SourceText source;
  private final String unit;
  private final Style.@Nullable KeywordCase keywordCase;
  private final List<TextEdit> edits = new ArrayList<>();
  private @Nullable Syntax previous;

  /** That of the statement or declaration at hand. Its later lines go one further in. */
  private int level;

  private boolean mustBreak;
  private boolean startsConstruct;
  private boolean closesList;
  private boolean keepsGap;

  LineWriter(SourceText source, Style style) {
    this.source = source;
    unit = Objects.requireNonNullElse(style.indent(), "  ");
    keywordCase = style.keywordCase();
  }

  List<TextEdit> edits() {
    return edits;
  }

  void startLine(int newLevel) {
    ifOnNewLine(newLevel);
    mustBreak = true;
  }

  /** The level for the next token, should the author have put it on a new line. */
  void ifOnNewLine(int newLevel) {
    level = newLevel;
    startsConstruct = true;
  }

  /** Comments before an {@code end} belong to the statements above it. */
  void closeList(int newLevel) {
    startLine(newLevel);
    closesList = true;
  }

  void keepNextGap() {
    keepsGap = true;
  }

  void write(Syntax token) {
    boolean clings =
        token.is(TokenKind.SEMICOLON) || token.is(TokenKind.COMMA) || token.is(TokenKind.PERIOD);
    boolean breaks = !clings && (mustBreak || token.token().startsLine());
    boolean isContinuation = !startsConstruct && !token.is(TokenKind.PERIOD);
    if (!keepsGap) {
      replaceGap(
          token,
          gap(token, breaks, isContinuation ? level + 1 : token.is(TokenKind.PERIOD) ? 0 : level));
    }
    recase(token);
    previous = token;
    mustBreak = false;
    startsConstruct = false;
    closesList = false;
    keepsGap = false;
  }

  void endFile(Syntax end) {
    replaceGap(end, gap(end, true, 0).stripTrailing() + source.lineEnd());
  }

  private String gap(Syntax token, boolean breaks, int tokenLevel) {
    String leading = token.token().leading();
    StringBuilder gap = new StringBuilder();
    int position = 0;
    for (Trivia.Comment comment : Trivia.comments(leading)) {
      String before = leading.substring(position, comment.span().start());
      int lines = lineEnds(before);
      if (previous != null || position > 0) {
        gap.append(lines > 0 ? newLine(lines, closesList ? tokenLevel + 1 : tokenLevel) : " ");
      }
      gap.append(leading.substring(comment.span().start(), comment.span().end()).stripTrailing());
      position = comment.span().end();
    }
    int lines = lineEnds(leading.substring(position));
    if (position == 0 && previous == null) {
      return "";
    }
    // A comment that opens the token's line stays there.
    boolean followsComment =
        position > 0
            && lines == 0
            && (previous == null || gap.indexOf("\n") >= 0 || gap.indexOf("\r") >= 0);
    if ((breaks && !followsComment) || (position > 0 && lines > 0)) {
      return gap + newLine(closesList ? 1 : lines, tokenLevel);
    }
    boolean isSpaced =
        position > 0 ? !Spacing.clings(token) : Spacing.isSpaced(requireNonNull(previous), token);
    return gap + (isSpaced ? " " : "");
  }

  /** At most one blank line survives. */
  private String newLine(int lineEnds, int lineLevel) {
    return source.lineEnd().repeat(lineEnds > 1 ? 2 : 1) + unit.repeat(lineLevel);
  }

  private static int lineEnds(String space) {
    return space.isEmpty() ? 0 : SourceText.of(space).lineCount() - 1;
  }

  private void replaceGap(Syntax token, String gap) {
    String old = token.token().leading();
    if (!old.equals(gap)) {
      // Only the difference, so that an edit lies on the line that it is about.
      Change change = Change.between(old, gap);
      int prefix =
          change.prefix() > 0 && old.charAt(change.prefix() - 1) == '\r'
              ? change.prefix() - 1
              : change.prefix();
      int suffix =
          change.suffix() > 0
                  && old.charAt(old.length() - change.suffix()) == '\n'
                  && source.lineEnd().length() > 1
              ? change.suffix() - 1
              : change.suffix();
      edits.add(
          new TextEdit(
              new Span(prefix, old.length() - suffix).shifted(token.fullStart()),
              gap.substring(prefix, gap.length() - suffix)));
    }
  }

  private void recase(Syntax token) {
    TokenKind kind = token.token().kind();
    if (kind.isKeyword() && keywordCase != null && keywordCase != Style.KeywordCase.PRESERVE) {
      String spelling =
          keywordCase == Style.KeywordCase.UPPER
              ? kind.spelling().toUpperCase(Locale.ROOT)
              : kind.spelling();
      if (!spelling.equals(token.token().text())) {
        edits.add(new TextEdit(token.span(), spelling));
      }
    }
  }
}
