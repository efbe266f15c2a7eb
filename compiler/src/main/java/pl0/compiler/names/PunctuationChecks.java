package pl0.compiler.names;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.dialect.Feature;
import pl0.compiler.dialect.FeatureUse;
import pl0.compiler.syntax.Element;
import pl0.compiler.syntax.Node;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.TokenKind;
import pl0.compiler.syntax.Trivia;

/** Records punctuation around a block that only some dialects allow, such as no final period. */
final class PunctuationChecks {
  private PunctuationChecks() {}

  static void check(Syntax routine, BlockContext block) {
    block.isRepaired = false;
    Syntax semicolon = null;
    Syntax body = routine.block();
    for (Syntax child : routine.children()) {
      if (child.is(TokenKind.SEMICOLON) && child.fullStart() >= body.end()) {
        semicolon = child;
      }
    }
    if (routine.is(NodeKind.PROGRAM)) {
      checkHeading(routine, block);
      checkEnding(routine, body, semicolon, block);
    } else if (semicolon == null) {
      block.useOrInsert(
          Feature.OPTIONAL_PROCEDURE_SEMICOLON, Span.at(routine.end()), routine.end(), ";");
    }
  }

  private static void checkHeading(Syntax program, BlockContext block) {
    Syntax heading = program.child(NodeKind.HEADING);
    if (heading != null && !heading.isRepaired()) {
      block.use(Feature.PROGRAM_HEADING, heading.first().span());
      if (heading.child(TokenKind.SEMICOLON) == null) {
        block.useOrInsert(Feature.BARE_HEADING, Span.at(heading.end()), heading.end(), ";");
      }
    }
  }

  private static void checkEnding(
      Syntax program, Syntax body, @Nullable Syntax semicolon, BlockContext block) {
    Syntax period = program.child(TokenKind.PERIOD);
    Syntax endOfFile = requireNonNull(program.child(TokenKind.END_OF_FILE));
    boolean isCutShort =
        Trivia.endsInOpenComment(endOfFile.token().leading())
            || (body.end() > 0 && program.tokenAt(body.end() - 1).isRepaired())
            || endsInMissingToken(body);
    if (period == null && semicolon == null && endOfFile.fullStart() == 0) {
      if (!isCutShort) {
        block.report(Problem.EMPTY_FILE, Span.at(0));
      }
    } else if (semicolon != null) {
      block.useOrReplace(Feature.OPTIONAL_PERIOD, semicolon, period == null ? "." : "");
    } else if (period == null && !isCutShort) {
      block.useOrInsert(Feature.OPTIONAL_PERIOD, Span.at(body.end()), body.end(), ".");
    }
    for (Syntax child : program.allChildren()) {
      if (child.is(TokenKind.SKIPPED) && !child.isRepaired()) {
        Span text = new Span(child.span().start(), endOfFile.fullStart());
        block.use(
            Feature.TRAILING_TEXT,
            child.span(),
            child.end() < text.end()
                ? null
                : new FeatureUse.Rewrite(new TextEdit(text, ""), child.text()));
        return;
      }
    }
  }

  /** Then the file broke off, which has its error already. */
  private static boolean endsInMissingToken(Syntax body) {
    Element last = body.element();
    while (last instanceof Node node && node.childCount() > 0) {
      last = node.child(node.childCount() - 1);
    }
    return last.isRepaired();
  }
}
