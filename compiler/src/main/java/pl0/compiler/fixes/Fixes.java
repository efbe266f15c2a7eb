package pl0.compiler.fixes;

import java.util.ArrayList;
import java.util.List;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Fix;
import pl0.base.messages.Message;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.compiler.Analysis;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;

/** The fixes of a diagnostic, with those that are worked out only on request. */
public final class Fixes {

  private Fixes() {}

  /** The likeliest first. */
  public static List<Fix> of(Diagnostic diagnostic, Analysis analysis) {
    List<Fix> fixes = mending(diagnostic, analysis);
    if (diagnostic.problem().isLint()) {
      fixes.addAll(suppressing(diagnostic, analysis));
    }
    return fixes;
  }

  private static List<Fix> mending(Diagnostic diagnostic, Analysis analysis) {
    List<Fix> fixes = new ArrayList<>(diagnostic.fixes());
    Span span = diagnostic.span();
    if (!(diagnostic.problem() instanceof Problem problem)) {
      return fixes;
    }
    switch (problem) {
      case UNDECLARED -> fixes.addAll(Declarations.declaring(span, analysis));
      case UNUSED_VARIABLE, UNUSED_CONSTANT, UNUSED_PROCEDURE ->
          fixes.addAll(Declarations.removing(span, analysis));
      case EMPTY_BODY -> {
        Syntax next = analysis.syntax().tokenAt(span.end());
        if (next.is(TokenKind.SEMICOLON)) {
          fixes.add(Fix.removing(";", next.span()));
        }
      }
      default -> {}
    }
    return fixes;
  }

  private static List<Fix> suppressing(Diagnostic warning, Analysis analysis) {
    SourceText source = analysis.source();
    int number = source.lineOf(warning.span().start());
    Span line = source.line(number);
    String indent = source.indentation(number);
    String comment = "(* pl0: allow=" + warning.code() + " *)";
    boolean startsInComment =
        analysis.syntax().tokenAt(line.start()).commentSpans().stream()
            .anyMatch(other -> other.start() < line.start() && line.start() < other.end());
    TextEdit here =
        startsInComment
            ? TextEdit.insert(warning.span().start(), comment + " ")
            : TextEdit.insert(line.start(), indent + comment + source.lineEnd());
    return List.of(
        Fix.guess(Message.of("pl0.fix.allow-here", warning.code()), here),
        Fix.guess(
            Message.of("pl0.fix.allow-in-file", warning.code()),
            TextEdit.insert(0, "(* pl0: allow-file=" + warning.code() + " *)" + source.lineEnd())));
  }
}
