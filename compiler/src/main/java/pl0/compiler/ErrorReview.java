package pl0.compiler;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.diagnostics.Fix;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.dialect.Feature;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Parser;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.Token;
import pl0.compiler.syntax.TokenKind;

/**
 * Takes a second look at the syntax errors. The parser chose its repairs from a few tokens; here
 * the whole tree, the layout, the names and the dialect are known.
 */
final class ErrorReview {
  private final Analysis analysis;
  private final Syntax program;
  private final Syntax block;
  private @Nullable LayoutDoubts doubts;

  private ErrorReview(Analysis analysis) {
    this.analysis = analysis;
    program = analysis.syntax();
    block = program.block();
  }

  static void improve(List<Diagnostic> errors, Analysis analysis) {
    ErrorReview review = new ErrorReview(analysis);
    errors.replaceAll(error -> review.withEncodingHint(review.improved(error)));
  }

  private Diagnostic improved(Diagnostic error) {
    if (showsThatMainIsMissing(error)) {
      return Problem.MAIN_STATEMENT_MISSING
          .at(Span.at(block.end()))
          .withHelp("pl0.help.main-statement");
    }
    if (!(error.problem() instanceof Problem problem)) {
      return error;
    }
    return switch (problem) {
      case CONDITIONS_NOT_JOINED ->
          analysis.settings().has(Feature.LOGIC)
              ? error
              : error.withHelp("pl0.help.nest-conditions").withFixes(List.of());
      // Beside other syntax errors, nobody can tell where the program ends.
      case PERIOD_EXPECTED -> program.isRepaired() ? error.trusting(Fix.Trust.LIKELY) : error;
      case OPERATOR_EXPECTED, UNDECLARED -> asMissingValue(error);
      // For someone who writes `+=`, a lone `=` may as well have lost its `+`.
      case BECOMES_EXPECTED ->
          analysis.main().routine().features().contains(Feature.COMPOUND_ASSIGNMENT)
              ? error.trusting(Fix.Trust.LIKELY)
              : error;
      case MISSPELT_KEYWORD ->
          analysis.resolveAt(error.span().start(), analysis.source().slice(error.span())) != null
              ? error.trusting(Fix.Trust.DOUBTFUL)
              : checkedAgainstLayout(error);
      default -> checkedAgainstLayout(error);
    };
  }

  private Diagnostic withEncodingHint(Diagnostic error) {
    Charset guess = analysis.configuration().guessedEncoding();
    if (guess == null || !error.isError()) {
      return error;
    }
    // A byte of a misread character may be the brace that is missing or one too many.
    Span span = error.span();
    SourceText source = analysis.source();
    int end = error.problem() == Problem.UNCLOSED_COMMENT ? source.length() : span.end() + 1;
    String around =
        source.slice(new Span(Math.max(0, span.start() - 1), Math.min(end, source.length())));
    if (around.chars().allMatch(character -> character < 0x80) && !around.contains("}")) {
      return error;
    }
    Message hint = Message.of("pl0.encoding.guessed", guess.name());
    return error.withHelp(error.help() == null ? hint : error.help().and(hint));
  }

  private boolean showsThatMainIsMissing(Diagnostic error) {
    boolean isAboutTheEnd =
        error.problem() == Problem.PERIOD_EXPECTED
            || error.problem() == Problem.DECLARATION_END_EXPECTED;
    return isAboutTheEnd
        && block.last().is(NodeKind.EMPTY)
        && error.span().end() >= block.end()
        && block.statements().size() == 1;
  }

  /**
   * Under {@code a :=}, a line {@code ! a} or {@code write(a)} reads as the value that is missing.
   */
  private Diagnostic asMissingValue(Diagnostic error) {
    SourceText source = analysis.source();
    int start = error.span().start();
    int line = source.lineOf(start);
    if (source.columnOf(start) != source.indentation(line).length()) {
      return error;
    }
    // The text comes first, since searching a large tree is slow.
    TokenKind word = Parser.tokenize(source.slice(source.line(line))).get(0).word();
    if (!word.isInput() && !word.isOutput()) {
      return error;
    }
    Syntax token = program.tokenAt(start);
    Token previous = program.tokenAt(Math.max(0, token.fullStart() - 1)).token();
    return !previous.isRepaired()
            && (previous.kind() == TokenKind.BECOMES || previous.kind().isArithmetic())
        ? Problem.VALUE_MISSING.at(Span.at(token.fullStart()), previous.quoted())
        : error;
  }

  private Diagnostic checkedAgainstLayout(Diagnostic error) {
    if (!error.hasSafeFix()) {
      return error;
    }
    if (doubts == null) {
      doubts = new LayoutDoubts(program, analysis.source());
    }
    LayoutDoubts.Doubt doubt = doubts.at(error.span().end());
    if (doubt == null) {
      return error;
    }
    Message advice = error.fixes().get(0).title();
    return error
        .trusting(Fix.Trust.DOUBTFUL)
        .withHelp(
            switch (doubt.alternative()) {
              case BEGIN_AND_END ->
                  Message.of("pl0.help.or-group", advice, UserText.quote(doubt.keyword()));
              case ELSE -> Message.of("pl0.help.or-else", advice);
              case BODY -> advice;
            });
  }
}
