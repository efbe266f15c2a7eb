package pl0.compiler.syntax;

import static pl0.compiler.syntax.TokenKind.*;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Tells a PL/0 program, with or without mistakes, from notes, input and other languages. */
public final class Resemblance {
  private static final Set<TokenKind> FIRST_WORDS =
      EnumSet.of(
          CONST, VAR, INT, PROCEDURE, FUNCTION, FORWARD, PROGRAM, BEGIN, IF, WHILE, REPEAT, FOR,
          BANG, WRITE);

  private Resemblance() {}

  public static boolean looksLikePl0(String text) {
    if (!FIRST_WORDS.contains(new Lexer(text).next().word())) {
      return false;
    }
    List<Token> tokens = new ArrayList<>();
    Syntax.root(Parser.parseUnfinished(text)).forEachToken(token -> tokens.add(token.token()));
    // What the parser supplied where the sample breaks off is no mistake.
    while (tokens.get(tokens.size() - 1).text().isEmpty()) {
      tokens.remove(tokens.size() - 1);
    }
    boolean hasBlock =
        tokens.stream().anyMatch(token -> token.kind() == BEGIN && !token.isRepaired());
    boolean endsInPeriod = tokens.get(tokens.size() - 1).kind() == PERIOD;
    long misfits = tokens.stream().filter(Token::isRepaired).count();
    long fits =
        tokens.stream().filter(token -> !token.isRepaired() && token.kind() != SKIPPED).count();
    // A sentence ends in a period too, so without a block nothing else may be wrong.
    return hasBlock ? misfits * 4 <= fits : endsInPeriod && misfits == 0;
  }
}
