package pl0.voidlang.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl0.base.diagnostics.Diagnostic;
import pl0.base.text.SourceText;
import pl0.base.text.Span;
import pl0.voidlang.diagnostics.VoidProblem;

/** The parser's place in the tokens, and the errors that it has found. */
final class Cursor {
  private static final int DEEPEST_NESTING = 1000;

  final SourceText source;
  final List<Token> tokens;
  final Brackets brackets;
  final List<Diagnostic> errors;
  final int typedFrom;
  SyntaxTree.Ending ending = SyntaxTree.Ending.COMPLETE;

  /** Set from an error to the end of its statement, since what follows is only a consequence. */
  boolean isRecovering;

  /** Whether a mistake hides some, so that nothing can be said about those that lack a partner. */
  boolean hasLostBrackets;

  private final BitSet linesWithErrors = new BitSet();
  private int index;

  /** The end of the innermost pair of brackets. The parser sees nothing from there on. */
  private int limit;

  private int depth;
  private boolean hasGivenUp;

  Cursor(SourceText source, Lexer lexer, int typedFrom) {
    this.source = source;
    this.typedFrom = typedFrom;
    tokens = lexer.tokens;
    errors = new ArrayList<>();
    for (Diagnostic error : lexer.errors) {
      errors.add(error);
      linesWithErrors.set(source.lineOf(error.span().start()));
    }
    hasLostBrackets = lexer.hasLostBrackets;
    brackets = new Brackets(tokens, typedFrom);
    limit = tokens.size() - 1;
  }

  int index() {
    return index;
  }

  boolean atEnd() {
    return index >= limit;
  }

  boolean atEndOfFile() {
    return peek().is(TokenKind.END_OF_FILE);
  }

  /** The next token, even beyond the limit. */
  Token peek() {
    return tokens.get(index);
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(index + ahead, tokens.size() - 1));
  }

  Token previous() {
    return tokens.get(Math.max(0, index - 1));
  }

  /** The next token's kind, on whatever line. */
  TokenKind kind() {
    return atEnd() ? TokenKind.END_OF_FILE : peek().kind();
  }

  /** The next token's kind, if it is on this line. */
  TokenKind kindOnLine() {
    return peek().startsLine() ? TokenKind.END_OF_FILE : kind();
  }

  boolean atLineEnd() {
    return kindOnLine() == TokenKind.END_OF_FILE;
  }

  /** The token after the partner of the bracket that is this far ahead; null if it has none. */
  @Nullable Token afterBrackets(int ahead) {
    return brackets.isPaired(index + ahead) ? tokens.get(brackets.endOf(index + ahead) + 1) : null;
  }

  Token take() {
    return tokens.get(index++);
  }

  /** Makes the next token what was probably meant. */
  void repairAs(TokenKind meant) {
    tokens.set(index, peek().as(meant));
  }

  /** Hides the tokens from an index on, and returns what {@link #restoreLimit} needs. */
  int limitTo(int end) {
    int outer = limit;
    limit = Math.min(limit, end);
    return outer;
  }

  void restoreLimit(int outer) {
    limit = outer;
  }

  /** Enters one level. Past the deepest, it skips the rest of the brackets and returns that. */
  @Nullable Node descend() {
    if (depth++ <= DEEPEST_NESTING) {
      return null;
    }
    if (!hasGivenUp) {
      errors.add(VoidProblem.NESTED_TOO_DEEPLY.at(peek().span()));
      hasGivenUp = true;
    }
    depth--;
    List<Element> skipped = new ArrayList<>(List.of(missing()));
    while (!atEnd()) {
      skipped.add(take());
    }
    return new Node(NodeKind.MISSING, skipped);
  }

  void ascend() {
    depth--;
  }

  Node missing() {
    return new Node(index == 0 ? 0 : previous().end());
  }

  /** Where something is missing: just after the last token. */
  Span gap() {
    return Span.at(previous().end());
  }

  /** Notes what the text's end leaves open, if it ends here. */
  void noteEnding(SyntaxTree.Ending open) {
    if (atEndOfFile()
        && (ending == SyntaxTree.Ending.COMPLETE || open == SyntaxTree.Ending.UNFINISHED)) {
      ending = open;
    }
  }

  /** Keeps only the first error of a statement, and of a line. */
  void report(Diagnostic error) {
    int line = source.lineOf(error.span().start());
    boolean isAboutBrackets =
        error.problem() == VoidProblem.UNCLOSED_BRACKET
            || error.problem() == VoidProblem.UNOPENED_BRACKET;
    if (!isRecovering
        && !hasGivenUp
        && !linesWithErrors.get(line)
        && !(isAboutBrackets && hasLostBrackets)) {
      errors.add(error);
      linesWithErrors.set(line);
    }
    isRecovering = true;
  }

  /** Takes a token of this line, or reports that it is missing. Says whether it was there. */
  boolean expect(TokenKind kind, List<Element> parts) {
    if (kindOnLine() == kind) {
      parts.add(take());
      return true;
    }
    report(Mistakes.missing(kind.spelling(), gap()));
    return false;
  }

  /** Where a token that was taken stands in the list. */
  int indexOf(Token taken) {
    return Collections.binarySearch(tokens, taken, Comparator.comparingInt(Token::start));
  }
}
