package pl0.compiler;

import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;

/**
 * A file as its author has it in mind while typing: cut off at the cursor. In a long file, the
 * procedures far above are left out too, since they change nothing about what may come next.
 *
 * @param offset where it starts in the file
 * @param firstLine the line of that offset
 */
public record UnfinishedText(SourceText source, int offset, int firstLine) {
  private static final int LINES_OF_CONTEXT = 100;

  /** Takes the text from some way above a line up to an offset, and appends {@code ending}. */
  public static UnfinishedText of(Analysis analysis, int line, int end, String ending) {
    SourceText whole = analysis.source();
    int latestStart = whole.offsetOf(line - LINES_OF_CONTEXT, 0);
    int start = 0;
    for (Syntax procedure : analysis.syntax().block().children(NodeKind.PROCEDURE)) {
      if (procedure.fullStart() < latestStart) {
        start = procedure.fullStart();
      }
    }
    return new UnfinishedText(
        SourceText.of(whole.slice(new Span(start, end)) + ending), start, whole.lineOf(start));
  }
}
