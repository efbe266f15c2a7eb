package pl0.compiler.fixes;

import java.util.ArrayList;
import java.util.List;
import pl0.compiler.Analysis;
import pl0.compiler.diagnostics.Diagnostic;
import pl0.compiler.diagnostics.Fix;
import pl0.compiler.diagnostics.Messages;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;
import pl0.compiler.text.SourceText;
import pl0.compiler.text.Span;
import pl0.compiler.text.TextEdit;

/** The fixes of a diagnostic, with those that are worked out only on request. */
public final class Fixes {
  private static final int MOST_ROUNDS = 20;

  private Fixes() {}

  /** The likeliest first. */
  public static List<Fix> of(Diagnostic diagnostic, Analysis analysis) {
    List<Fix> fixes = mending(diagnostic, analysis);
    if (diagnostic.problem().isLint()) {
      fixes.addAll(suppressing(diagnostic, analysis.source()));
    }
    return fixes;
  }

  private static List<Fix> mending(Diagnostic diagnostic, Analysis analysis) {
    List<Fix> fixes = new ArrayList<>(diagnostic.fixes());
    Span span = diagnostic.span();
    switch (diagnostic.problem()) {
      case UNDECLARED -> fixes.addAll(Declarations.declaring(span, analysis));
      case UNUSED_VARIABLE, UNUSED_CONSTANT, UNUSED_PROCEDURE ->
          fixes.addAll(Declarations.removing(span, analysis));
      case EMPTY_BODY -> {
        Syntax next = analysis.syntax().tokenAt(span.end());
        if (next.is(TokenKind.SEMICOLON)) {
          fixes.add(Fix.guess(Messages.get("fix.remove", "`;`"), new TextEdit(next.span(), "")));
        }
      }
      default -> {}
    }
    return fixes;
  }

  private static List<Fix> suppressing(Diagnostic warning, SourceText source) {
    Span line = source.line(source.lineOf(warning.span().start()));
    String before = source.slice(new Span(line.start(), warning.span().start()));
    String indent = before.substring(0, before.length() - before.stripLeading().length());
    String comment = "(* pl0: allow=" + warning.code() + " *)";
    // If a comment ends on this line, the line's start may be inside it.
    boolean mayBeInComment = before.contains("*)") || before.contains("}") || before.contains("*/");
    TextEdit here =
        mayBeInComment
            ? TextEdit.insert(warning.span().start(), comment + " ")
            : TextEdit.insert(line.start(), indent + comment + source.lineEnd());
    return List.of(
        Fix.guess(Messages.get("fix.allow-here", warning.code()), here),
        Fix.guess(
            Messages.get("fix.allow-in-file", warning.code()),
            TextEdit.insert(0, "(* pl0: allow-file=" + warning.code() + " *)" + source.lineEnd())));
  }

  /** Applies the safe fixes until none is left. A round that adds errors is not kept. */
  public static Analysis applySafe(Analysis original) {
    Analysis analysis = original;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<TextEdit> edits = safeEdits(analysis);
      Analysis fixed =
          edits.isEmpty()
              ? null
              : analysis.withText(TextEdit.applyAll(analysis.source().text(), edits));
      if (fixed == null || fixed.errors().size() > analysis.errors().size()) {
        break;
      }
      analysis = fixed;
    }
    return analysis;
  }

  private static List<TextEdit> safeEdits(Analysis analysis) {
    List<TextEdit> edits = new ArrayList<>();
    int taken = -1;
    // While there are errors, a name may only seem unused.
    for (Diagnostic diagnostic :
        analysis.errors().isEmpty() ? analysis.diagnostics() : analysis.errors()) {
      List<Fix> fixes =
          diagnostic.isError() && !diagnostic.problem().isLint()
              ? diagnostic.fixes()
              : mending(diagnostic, analysis);
      if (!fixes.isEmpty()
          && fixes.get(0).safe()
          && fixes.get(0).edits().get(0).span().start() > taken) {
        edits.addAll(fixes.get(0).edits());
        taken = edits.get(edits.size() - 1).span().end();
      }
    }
    return edits;
  }
}
