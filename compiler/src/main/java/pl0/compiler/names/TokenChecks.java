package pl0.compiler.names;

import java.util.regex.Pattern;
import pl0.base.diagnostics.Fix;
import pl0.base.messages.Message;
import pl0.base.messages.UserText;
import pl0.base.text.Span;
import pl0.base.text.TextEdit;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.dialect.Feature;
import pl0.compiler.dialect.FeatureUse;
import pl0.compiler.syntax.Element;
import pl0.compiler.syntax.Literals;
import pl0.compiler.syntax.Lookalikes;
import pl0.compiler.syntax.Node;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.Token;
import pl0.compiler.syntax.TokenKind;
import pl0.compiler.syntax.Trivia;

/**
 * Checks what lies in single tokens and in the comments between them, for one routine or one run of
 * statements.
 */
final class TokenChecks {
  private final BlockContext block;
  private TokenKind previous = TokenKind.SEMICOLON;
  private boolean isPastProgram;

  private TokenChecks(BlockContext block) {
    this.block = block;
  }

  static void run(Syntax routine, BlockContext block) {
    block.isRepaired = false;
    if (routine.element().isUnusual() || routine.isRepaired()) {
      routine.forEachToken(TokenChecks::isOwn, new TokenChecks(block)::check);
    }
  }

  /** Procedures and clean runs are checked when they are bound. */
  private static boolean isOwn(Element element) {
    return !(element instanceof Node node
        && (node.kind() == NodeKind.PROCEDURE || node.isCleanRun()));
  }

  private void check(Syntax syntax) {
    Token token = syntax.token();
    isPastProgram |= token.kind() == TokenKind.SKIPPED && !token.isRepaired();
    if (token.isUnusual() && !isPastProgram) {
      checkComments(syntax);
      if (!token.isRepaired()) {
        checkSpelling(syntax);
      }
    }
    if (token.isRepaired() && (token.kind() == TokenKind.SKIPPED || !token.text().isEmpty())) {
      noteSkippedWords(token);
    }
    previous = token.kind();
  }

  /** A stray quote makes one token of the rest of its line, so a token may hold many words. */
  private void noteSkippedWords(Token token) {
    for (String word : NonWord.PATTERN.split(token.text(), -1)) {
      block.findings.skippedWords().add(Token.keyOf(word));
    }
  }

  /** Compiled on first use, which a file without errors never gets to. */
  private static final class NonWord {
    static final Pattern PATTERN = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_]+");
  }

  private void checkComments(Syntax syntax) {
    String leading = syntax.token().leading();
    for (Trivia.Comment comment : Trivia.comments(leading)) {
      Span opener =
          new Span(comment.span().start(), comment.span().start() + comment.opener().length())
              .shifted(syntax.fullStart());
      if (!comment.isClosed()) {
        block.report(Problem.UNCLOSED_COMMENT, opener, UserText.quote(comment.closer()));
      } else if (!comment.isDirective()) {
        // Even a dialect without comments allows the comment that selects the dialect.
        block.use(featureOf(comment, leading), opener);
      }
    }
  }

  private Feature featureOf(Trivia.Comment comment, String trivia) {
    if (!comment.opener().equals("#")) {
      return Feature.COMMENTS;
    }
    int start = comment.span().start();
    boolean followsOperand =
        previous.endsOperand()
            && trivia.lastIndexOf('\n', start) < 0
            && trivia.lastIndexOf('\r', start) < 0;
    return followsOperand ? Feature.HASH_COMMENTS_ANYWHERE : Feature.HASH_COMMENTS;
  }

  private void checkSpelling(Syntax syntax) {
    Token token = syntax.token();
    Span span = syntax.span();
    if (token.kind() == TokenKind.NAME || token.kind().isKeyword() || token.text().isEmpty()) {
      return;
    }
    if (token.kind() == TokenKind.STRING && !Literals.isClosed(token.text())) {
      block.report(Problem.UNCLOSED_STRING, span);
      noteSkippedWords(token);
      return;
    }
    String plain = Lookalikes.plainSpelling(token);
    if (FeatureUse.isMathSign(token.text())) {
      block.useOrReplace(Feature.MATH_SIGNS, syntax, plain);
    } else if (!plain.equals(token.text())) {
      Fix fix =
          Fix.of(
              Message.of("pl0.fix.retype", UserText.quote(plain)), new TextEdit(span, plain), true);
      boolean isReversed = token.text().equals("=<") || token.text().equals("=>");
      Problem problem = isReversed ? Problem.REVERSED_COMPARISON : Problem.LOOKALIKE_CHARACTER;
      block.report(problem.at(span, token.quoted(), UserText.quote(plain)).withFix(fix));
    } else if (token.kind() == TokenKind.NUMBER && Literals.isReal(plain)) {
      block.report(Problem.UNSUPPORTED, span, Message.of("pl0.unsupported.reals"));
    } else if (token.kind() == TokenKind.NUMBER && Literals.isHexadecimal(plain)) {
      block.use(Feature.HEXADECIMAL, span);
    }
  }
}
