package pl0.compiler;

import java.util.ArrayList;
import java.util.List;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;

/**
 * A file as its author has it in mind while typing: cut off at the cursor. In a long file, the
 * whole procedures and statements far above are left out too, since they change nothing about what
 * may come next.
 *
 * @param offset what to add to an offset near the cursor to get that in the file
 * @param firstLine likewise for a line
 */
public record UnfinishedText(SourceText source, int offset, int firstLine) {
  private static final int LINES_OF_CONTEXT = 100;

  /** Takes the text from some way above a line up to an offset, and appends {@code ending}. */
  public static UnfinishedText of(Analysis analysis, int line, int end, String ending) {
    SourceText whole = analysis.source();
    List<Span> gaps = new ArrayList<>();
    findGaps(analysis.syntax(), whole.offsetOf(line - LINES_OF_CONTEXT, 0), gaps);
    StringBuilder kept = new StringBuilder();
    int from = 0;
    int linesLeftOut = 0;
    for (Span gap : gaps) {
      kept.append(whole.text(), from, gap.start());
      linesLeftOut += whole.lineOf(gap.end()) - whole.lineOf(gap.start());
      from = gap.end();
    }
    kept.append(whole.text(), from, end);
    return new UnfinishedText(SourceText.of(kept + ending), end - kept.length(), linesLeftOut);
  }

  /** Lists the procedures and clean runs that end before an offset. */
  private static void findGaps(Syntax syntax, int limit, List<Span> gaps) {
    for (Syntax part : syntax.childrenAndRuns()) {
      boolean isWhole = part.isAny(NodeKind.RUN, NodeKind.PROCEDURE);
      if (isWhole && part.end() <= limit) {
        gaps.add(new Span(part.fullStart(), part.end()));
      } else if (!part.isToken() && !part.isExpression() && part.fullStart() < limit) {
        findGaps(part, limit, gaps);
      }
    }
  }
}
