package pl0.compiler.stages;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import java.util.function.Consumer;
import pl0.base.diagnostics.ProblemKind;
import pl0.base.language.TokenRow;
import pl0.base.text.Span;
import pl0.base.text.Spelling;
import pl0.compiler.diagnostics.Problem;
import pl0.compiler.syntax.NodeKind;
import pl0.compiler.syntax.Parser;
import pl0.compiler.syntax.Syntax;
import pl0.compiler.syntax.Token;
import pl0.compiler.syntax.TokenKind;

/** Lists tokens as a lexer would give them. The kinds of the core have the names of TinyPl0's. */
public final class TokenRows {
  /** The text need not parse, so that a lexer can be tried on any run of tokens. */
  public static final Set<ProblemKind> LEXICAL =
      Set.of(
          Problem.BAD_CHARACTER,
          Problem.LOOKALIKE_CHARACTER,
          Problem.UNCLOSED_COMMENT,
          Problem.UNCLOSED_STRING,
          Problem.NUMBER_TOO_LARGE,
          Problem.NUMBER_OVER_WIRTH_LIMIT,
          Problem.NAME_OVER_WIRTH_LIMIT);

  private TokenRows() {}

  /** Words such as {@code else} are keywords only where the parser takes them so. */
  public static void forEach(Syntax tree, Consumer<TokenRow> action) {
    tree.forEachToken(
        syntax -> {
          Token token = syntax.token();
          if (token.kind() == TokenKind.END_OF_FILE) {
            action.accept(new TokenRow(Span.at(syntax.end()), "EndOfFile", "<eof>"));
          } else if (!token.text().isEmpty()) {
            action.accept(new TokenRow(syntax.span(), kindOf(syntax), token.text()));
          }
        });
  }

  private static String kindOf(Syntax syntax) {
    Token token = syntax.token();
    // Show the token as it was written, not as the parser repaired it.
    TokenKind kind =
        token.isRepaired() || token.kind() == TokenKind.SKIPPED
            ? Parser.tokenize(token.text()).get(0).kind()
            : token.kind();
    boolean compares = requireNonNull(syntax.parent()).is(NodeKind.COMPARISON);
    return switch (kind) {
      case NAME -> "Ident";
      case STAR -> "Times";
      case STAR_EQUAL -> "TimesEqual";
      case HASH, LESS_GREATER, BANG_EQUAL -> "NotEqual";
      case LESS_EQUAL -> "LessOrEqual";
      case GREATER_EQUAL -> "GreaterOrEqual";
      case LEFT_PAREN -> "LParen";
      case RIGHT_PAREN -> "RParen";
      case LEFT_BRACKET -> compares ? "LessOrEqual" : "LBracket";
      case RIGHT_BRACKET -> compares ? "GreaterOrEqual" : "RBracket";
      case AMPERSANDS -> "And";
      case BARS -> "Or";
      case BAD, END_OF_FILE -> "Bad";
      default -> Spelling.camelCase(kind);
    };
  }
}
