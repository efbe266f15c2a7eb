package pl0.compiler.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import pl0.base.settings.FormatStyle;
import pl0.base.text.Columns;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.base.text.TextChange;
import pl0.base.text.TextEdit;
import pl0.compiler.Analysis;
import pl0.compiler.UnfinishedText;
import pl0.compiler.syntax.Parser;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;

/**
 * Indents lines as they are typed, the way the formatter would. Only the text up to a line decides,
 * and the lines above are taken as they are, so a new line fits into a file of any style.
 */
public final class Indenter {
  /** Stands on an empty line for what will be typed there, most likely a statement. */
  private static final String PLACEHOLDER = "x";

  /** A line that starts a token or a comment, and so is a model for the lines below it. */
  private record Model(int level, String indentation) {}

  private final SourceText source;
  private final FormatStyle style;
  private final UnfinishedText text;
  private final int firstLine;
  private final int lastLine;

  /** The latest line of each level that is still open, the deepest first. */
  private final Deque<Model> models = new ArrayDeque<>();

  private final List<TextEdit> edits = new ArrayList<>();

  private Indenter(Analysis analysis, int firstLine, int lastLine, FormatStyle style) {
    this.source = analysis.source();
    this.style = style;
    this.firstLine = firstLine;
    this.lastLine = lastLine;
    Span line = source.line(lastLine);
    Syntax next = analysis.syntax().tokenAt(line.start());
    // A comment is indented like what follows it.
    boolean isOnlyComment = !isBlank(lastLine) && next.span().start() >= line.end();
    int end = isOnlyComment ? source.line(source.lineOf(next.end())).end() : line.end();
    String ending =
        isBlank(lastLine)
            ? PLACEHOLDER
            : isOnlyComment && next.is(TokenKind.END_OF_FILE) ? "\n" + PLACEHOLDER : "";
    text = UnfinishedText.of(analysis, firstLine, end, ending);
  }

  /**
   * The edits that indent a range of lines. An empty last line is made ready for a statement, and
   * other empty lines lose their white space.
   */
  public static List<TextEdit> edits(
      Analysis analysis, int firstLine, int lastLine, FormatStyle fallback) {
    Indenter indenter =
        new Indenter(analysis, firstLine, lastLine, analysis.configuration().style(fallback));
    UnfinishedText text = indenter.text;
    new Layout(
            text.source(),
            token -> indenter.lineOf(token.span().start()) >= firstLine,
            indenter::place)
        .routine(Syntax.root(Parser.parseUnfinished(text.source().text())), 0);
    return indenter.edits;
  }

  public static int firstCommentLineAbove(Analysis analysis, int line) {
    SourceText source = analysis.source();
    int previousToken = analysis.syntax().tokenAt(source.line(line).start()).fullStart();
    return previousToken == 0 ? 0 : Math.min(line, source.lineOf(previousToken) + 1);
  }

  private void place(Syntax token, Layout.Position position) {
    int at = token.fullStart();
    int sideColumn = -1;
    for (Span span : token.commentSpans()) {
      clearBlankLines(at, span.start());
      if (!opensLine(at, span.start())) {
        sideColumn = lineOf(span.start()) >= firstLine - 1 ? columnOf(span.start()) : -1;
      } else if (columnOf(span.start()) != sideColumn) {
        indentComment(span, position.commentLevel());
      }
      at = span.end();
    }
    int start = token.span().start();
    clearBlankLines(at, start);
    if (token.span().length() > 0 && opensLine(at, start)) {
      String indentation = indentationFor(position.level());
      indent(lineOf(start), indentation);
      remember(lineOf(start), position.level(), indentation);
    }
    // No statement follows the end of the program, so the parser passes over the placeholder.
    if (token.is(TokenKind.PERIOD)
        && text.source().text().substring(token.end()).strip().equals(PLACEHOLDER)
        && isBlank(lastLine)) {
      clearBlankLines(token.end(), text.source().length());
      indent(lastLine, "");
    }
  }

  private void indentComment(Span comment, int level) {
    int line = lineOf(comment.start());
    if (line < firstLine || line > lastLine) {
      return;
    }
    String indentation = indentationFor(level);
    int end = Math.min(comment.end() + text.offset(), source.line(lastLine).end());
    Span written = new Span(comment.start() + text.offset(), end);
    String old = source.slice(written);
    String moved =
        BlockComments.moved(
            old, Columns.width(indentation) - columnOf(comment.start()), indentation);
    if (moved != null) {
      indent(line, indentation);
      SourceText movedLines = SourceText.of(moved);
      for (int later = 1; later < movedLines.lineCount(); later++) {
        indent(line + later, movedLines.indentation(later));
      }
    }
  }

  /**
   * Starts from the nearest line above that is not deeper, and adds a step for each extra level.
   */
  private String indentationFor(int level) {
    for (Model model : models) {
      if (model.level <= level) {
        return model.indentation + style.indentation(level - model.level);
      }
    }
    return style.indentation(level);
  }

  private void remember(int line, int level, String newIndentation) {
    while (!models.isEmpty() && models.element().level >= level) {
      models.pop();
    }
    String old = text.source().indentation(line - text.firstLine());
    models.push(new Model(level, line < firstLine ? old : newIndentation));
  }

  private void clearBlankLines(int from, int to) {
    int end = Math.min(lineOf(to), lastLine);
    for (int line = Math.max(firstLine, from == 0 ? 0 : lineOf(from) + 1); line < end; line++) {
      indent(line, "");
    }
  }

  /** The edit is as small as can be, so that the cursor stays with the text. */
  private void indent(int line, String indentation) {
    if (line < firstLine || line > lastLine) {
      return;
    }
    String old = source.indentation(line);
    if (!old.equals(indentation)) {
      int kept = TextChange.between(old, indentation).prefix();
      edits.add(
          new TextEdit(
              new Span(kept, old.length()).shifted(source.line(line).start()),
              indentation.substring(kept)));
    }
  }

  private boolean isBlank(int line) {
    return source.indentation(line).length() == source.line(line).length();
  }

  /** Whether what starts at an offset is the first on its line, given the end of what is before. */
  private boolean opensLine(int previousEnd, int start) {
    return lineOf(previousEnd) < lineOf(start) || previousEnd == 0;
  }

  private int lineOf(int offset) {
    return text.firstLine() + text.source().lineOf(offset);
  }

  private int columnOf(int offset) {
    return Columns.width(text.source().lineUpTo(offset));
  }
}
